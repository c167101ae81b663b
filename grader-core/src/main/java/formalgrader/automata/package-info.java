/** Finite automata over integer letters, with every construction bounded by counted work. */
@NullMarked
package formalgrader.automata;

import org.jspecify.annotations.NullMarked;
