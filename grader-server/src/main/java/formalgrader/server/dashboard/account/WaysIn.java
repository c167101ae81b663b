package formalgrader.server.dashboard.account;

/**
 * How an account can sign in, and what its page offers.
 *
 * @param address where its password links go; empty if nowhere
 */
public record WaysIn(
    boolean password, boolean ssoOn, boolean tied, boolean mailOn, String address) {}
