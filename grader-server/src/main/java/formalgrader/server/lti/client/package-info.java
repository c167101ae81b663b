/** Calls to a platform. */
@NullMarked
package formalgrader.server.lti.client;

import org.jspecify.annotations.NullMarked;
