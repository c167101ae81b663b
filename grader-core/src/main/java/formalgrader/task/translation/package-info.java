/** Translation grammars, attributes and intermediate code. */
@NullMarked
package formalgrader.task.translation;

import org.jspecify.annotations.NullMarked;
