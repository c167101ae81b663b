/** Exercise and course files, their checks, and variants. */
@NullMarked
package formalgrader.exercise;

import org.jspecify.annotations.NullMarked;
