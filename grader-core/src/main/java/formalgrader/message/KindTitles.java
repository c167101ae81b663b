package formalgrader.message;

/** What a task is called if its file gives it no title. */
public final class KindTitles {
  private KindTitles() {}

  public static String of(String kind, String lookahead) {
    return Catalogue.fill("title." + kind, lookahead);
  }
}
