/** Regular languages, automata and lexers. Equivalence here is exact. */
@NullMarked
package formalgrader.task.lexing;

import org.jspecify.annotations.NullMarked;
