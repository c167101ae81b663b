/** Deadlines, penalties, attempts and extensions. */
@NullMarked
package formalgrader.server.policy;

import org.jspecify.annotations.NullMarked;
