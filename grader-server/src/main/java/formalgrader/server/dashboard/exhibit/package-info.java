/** A marked answer drawn, with what a counterexample does in it. */
@NullMarked
package formalgrader.server.dashboard.exhibit;

import org.jspecify.annotations.NullMarked;
