/** Invitations and password links by mail, through an outbox. */
@NullMarked
package formalgrader.server.mail;

import org.jspecify.annotations.NullMarked;
