package formalgrader.server.lti.platform;

/** A request that the platform turns down. */
final class Refusal extends RuntimeException {
  final int status;
  final boolean mistake;

  private Refusal(int status, String reason, boolean mistake) {
    super(reason);
    this.status = status;
    this.mistake = mistake;
  }

  /** The tool broke the protocol. */
  static Refusal mistake(int status, String reason) {
    return new Refusal(status, reason, true);
  }

  /** Something on the platform stands in the way, which the tool could not have known. */
  static Refusal circumstance(int status, String reason) {
    return new Refusal(status, reason, false);
  }

  static void require(boolean holds, int status, String otherwise) {
    if (!holds) {
      throw mistake(status, otherwise);
    }
  }
}
