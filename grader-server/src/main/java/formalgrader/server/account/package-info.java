/** Who someone is: accounts, passwords, tokens and sessions. */
@NullMarked
package formalgrader.server.account;

import org.jspecify.annotations.NullMarked;
