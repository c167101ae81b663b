/** A course's people and their extensions. */
@NullMarked
package formalgrader.server.dashboard.roster;

import org.jspecify.annotations.NullMarked;
