/** Practising in the browser. */
@NullMarked
package formalgrader.server.dashboard.practice;

import org.jspecify.annotations.NullMarked;
