/** One submission, and what is done about it. */
@NullMarked
package formalgrader.server.dashboard.submission;

import org.jspecify.annotations.NullMarked;
