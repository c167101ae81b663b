package formalgrader.server.account;

/** Someone who has signed in. */
public record User(long id, String login, boolean admin) {}
