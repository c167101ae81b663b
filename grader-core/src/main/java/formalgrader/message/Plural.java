package formalgrader.message;

/** A number with the words that agree with it. */
public final class Plural {
  private Plural() {}

  /** For a noun whose plural adds an s. */
  public static String of(long count, String noun) {
    return of(count, noun, noun + "s");
  }

  public static String of(long count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }
}
