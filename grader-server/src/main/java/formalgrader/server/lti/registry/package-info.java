/** The platforms that the site admin has approved, and the server's own keys. */
@NullMarked
package formalgrader.server.lti.registry;

import org.jspecify.annotations.NullMarked;
