/** The pages. */
@NullMarked
package formalgrader.server.dashboard;

import org.jspecify.annotations.NullMarked;
