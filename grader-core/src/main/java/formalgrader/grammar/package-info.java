/** Immutable symbols, rules, grammars and words. */
@NullMarked
package formalgrader.grammar;

import org.jspecify.annotations.NullMarked;
