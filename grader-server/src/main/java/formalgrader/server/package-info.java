/** The server's entry point. */
@NullMarked
package formalgrader.server;

import org.jspecify.annotations.NullMarked;
