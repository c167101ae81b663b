/** What the server and its clients say to each other under /api/v1. */
@NullMarked
package formalgrader.api;

import org.jspecify.annotations.NullMarked;
