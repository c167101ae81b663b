/** The front door: grade a sheet, solve an exercise, write a blank sheet, verify a repository. */
@NullMarked
package formalgrader.grading;

import org.jspecify.annotations.NullMarked;
