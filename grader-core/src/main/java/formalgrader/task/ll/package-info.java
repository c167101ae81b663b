/** Nullable, FIRST, FOLLOW, PREDICT and the LL table. */
@NullMarked
package formalgrader.task.ll;

import org.jspecify.annotations.NullMarked;
