/** Runs of parsers, row by row. */
@NullMarked
package formalgrader.task.trace;

import org.jspecify.annotations.NullMarked;
