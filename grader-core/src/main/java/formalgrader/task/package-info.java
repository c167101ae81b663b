/** What a kind of task is, and the parts that kinds are built from. */
@NullMarked
package formalgrader.task;

import org.jspecify.annotations.NullMarked;
