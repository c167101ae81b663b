/** What staff decide by hand: tasks that the grader could not, and requests for a second look. */
@NullMarked
package formalgrader.server.review;

import org.jspecify.annotations.NullMarked;
