/** Grades: what submissions come to under the current deadlines and overrides. */
@NullMarked
package formalgrader.server.gradebook;

import org.jspecify.annotations.NullMarked;
