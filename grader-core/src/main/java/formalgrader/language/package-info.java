/** Questions about the language of a grammar: membership, rewriting to LL(1), equivalence. */
@NullMarked
package formalgrader.language;

import org.jspecify.annotations.NullMarked;
