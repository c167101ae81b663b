/** Rewrites that keep a grammar's language, and the search for an LL(1) form by them. */
@NullMarked
package formalgrader.language.rewrite;

import org.jspecify.annotations.NullMarked;
