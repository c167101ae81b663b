/** Cells, scores and feedback levels: what marking gives, as values and as JSON. */
@NullMarked
package formalgrader.report;

import org.jspecify.annotations.NullMarked;
