/** From a platform's login request to a message that can be believed, and the reply to one. */
@NullMarked
package formalgrader.server.lti.launch;

import org.jspecify.annotations.NullMarked;
