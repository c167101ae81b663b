package formalgrader.cli.terminal;

/** One line on standard error that shows how far long work has come, on a terminal only. */
public record ProgressBar(Terminal terminal, long total) {
  private static final int WIDTH = 30;

  public void show(long done) {
    if (terminal.errIsScreen() && total > 1) {
      int filled = (int) (WIDTH * Math.min(done, total) / total);
      terminal.out().flush();
      terminal
          .err()
          .write(
              "\r[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done + "/" + total);
      terminal.err().flush();
    }
  }

  public void clear() {
    if (terminal.errIsScreen() && total > 1) {
      terminal.err().write("\r" + " ".repeat(WIDTH + 24) + "\r");
      terminal.err().flush();
    }
  }
}
