/** Bottom-up parsing: the strong LR(k) table, and the automata of items. */
@NullMarked
package formalgrader.analysis.lr;

import org.jspecify.annotations.NullMarked;
