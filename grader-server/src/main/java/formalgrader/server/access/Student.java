package formalgrader.server.access;

/** The member of a course whose work is meant. */
public record Student(long memberId, String login) {}
