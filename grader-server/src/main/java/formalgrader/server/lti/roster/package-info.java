/** Who a platform's people are here, and in which role. */
@NullMarked
package formalgrader.server.lti.roster;

import org.jspecify.annotations.NullMarked;
