/** Bottom-up parsing: strong LR(k), the automata of items, and classes of grammars. */
@NullMarked
package formalgrader.task.lr;

import org.jspecify.annotations.NullMarked;
