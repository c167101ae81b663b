/** Marks that staff look at again. */
@NullMarked
package formalgrader.server.dashboard.review;

import org.jspecify.annotations.NullMarked;
