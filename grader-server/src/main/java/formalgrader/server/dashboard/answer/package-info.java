/** Answering in the browser. */
@NullMarked
package formalgrader.server.dashboard.answer;

import org.jspecify.annotations.NullMarked;
