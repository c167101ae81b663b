package formalgrader.server.lti.roster;

import formalgrader.api.Role;
import org.jspecify.annotations.Nullable;

/**
 * The member that a platform's person is. A role is absent for someone who is not enrolled.
 *
 * @param last the role that was last carried over to the roster
 * @param now their highest in any section
 */
record Place(long person, long member, @Nullable Role last, @Nullable Role now) {}
