/** Marking stored sheets again: in the background, shown first, then applied at once. */
@NullMarked
package formalgrader.server.regrade;

import org.jspecify.annotations.NullMarked;
