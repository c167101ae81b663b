/** Translation grammars, attribute grammars and intermediate code. */
@NullMarked
package formalgrader.translation;

import org.jspecify.annotations.NullMarked;
