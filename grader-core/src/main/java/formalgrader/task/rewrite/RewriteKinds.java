package formalgrader.task.rewrite;

import formalgrader.message.Phrase;
import formalgrader.task.Problem;
import formalgrader.task.Setting;
import formalgrader.task.Subject;
import formalgrader.task.TaskKind;
import java.util.List;

/** The kinds whose answer is a grammar. */
public final class RewriteKinds {
  public static final List<TaskKind> ALL =
      List.of(
          TaskKind.of(
              "to-ll1",
              List.of("solution"),
              RewriteKinds::toLl1,
              "{nonterminals: 2, terminals: 5, needs: [left-recursion]}",
              "{nonterminals: 3, terminals: 6, needs: [left-recursion, left-factoring]}",
              "{nonterminals: 3, terminals: 6, needs: [substitution]}"));

  private RewriteKinds() {}

  private static Problem toLl1(Setting setting) {
    Subject subject = setting.subject();
    Requirement ll1 = new Ll1Requirement(subject.notation());
    return GrammarProblem.rewriting(
        setting, Phrase.ASK_TO_LL1.with(), ll1, subject.language().rewrite());
  }
}
