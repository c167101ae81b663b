/** The engine: sets and derivations of a grammar. Knows nothing of points or text. */
@NullMarked
package formalgrader.analysis;

import org.jspecify.annotations.NullMarked;
