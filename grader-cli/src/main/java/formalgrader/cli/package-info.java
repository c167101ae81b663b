/** The command line's entry point. */
@NullMarked
package formalgrader.cli;

import org.jspecify.annotations.NullMarked;
