/** Top-down parsing: PREDICT sets, the LL(1) table and its conflicts. */
@NullMarked
package formalgrader.analysis.ll;

import org.jspecify.annotations.NullMarked;
