/** Marking on Gradescope, for courses without a server. */
@NullMarked
package formalgrader.cli.gradescope;

import org.jspecify.annotations.NullMarked;
