/** Courses as they were pushed, their exercise versions, and the variants dealt from those. */
@NullMarked
package formalgrader.server.course;

import org.jspecify.annotations.NullMarked;
