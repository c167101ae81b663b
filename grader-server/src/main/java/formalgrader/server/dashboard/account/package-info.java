/** Signing in, and one's own account. */
@NullMarked
package formalgrader.server.dashboard.account;

import org.jspecify.annotations.NullMarked;
