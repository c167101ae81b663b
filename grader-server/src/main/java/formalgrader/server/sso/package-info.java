/** Single sign-on through an OpenID Connect provider. */
@NullMarked
package formalgrader.server.sso;

import org.jspecify.annotations.NullMarked;
