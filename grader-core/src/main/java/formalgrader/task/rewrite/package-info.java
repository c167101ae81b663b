/** Tasks whose answer is a grammar: it must have a form, and a language. */
@NullMarked
package formalgrader.task.rewrite;

import org.jspecify.annotations.NullMarked;
