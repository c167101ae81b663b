/** A task and its marks, as any page shows them. */
@NullMarked
package formalgrader.server.dashboard.task;

import org.jspecify.annotations.NullMarked;
