/** How a course stands: its overview, grades and audit trail. */
@NullMarked
package formalgrader.server.dashboard.course;

import org.jspecify.annotations.NullMarked;
