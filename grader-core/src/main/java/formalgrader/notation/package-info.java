/** Bytes and text to grammars, sets, tables and sheets, and back, with positions. */
@NullMarked
package formalgrader.notation;

import org.jspecify.annotations.NullMarked;
