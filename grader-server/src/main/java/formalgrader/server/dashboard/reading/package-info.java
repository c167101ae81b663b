/** What is understood of an answer, shown while it is written. */
@NullMarked
package formalgrader.server.dashboard.reading;

import org.jspecify.annotations.NullMarked;
