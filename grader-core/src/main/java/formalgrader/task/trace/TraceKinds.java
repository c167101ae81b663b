package formalgrader.task.trace;

import formalgrader.message.Phrase;
import formalgrader.notation.Options;
import formalgrader.task.Marking;
import formalgrader.task.Problem;
import formalgrader.task.Setting;
import formalgrader.task.Subject;
import formalgrader.task.TaskKind;
import formalgrader.task.Topic;
import formalgrader.task.ll.LlKinds;
import formalgrader.translation.TranslationGrammar;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The runs of top-down parsers. */
public final class TraceKinds {
  private static final String PRACTICE = "{nonterminals: 3, terminals: 4}";

  public static final List<TaskKind> ALL =
      List.of(
          TaskKind.of("ll-trace", List.of("input", "k"), TraceKinds::ll, PRACTICE),
          TaskKind.of(
              "descent-trace",
              List.of("input"),
              setting -> new DescentProblem(setting.subject(), run(parser(setting), setting)),
              PRACTICE),
          TaskKind.of(
              "recovery-trace", List.of("input", "method", "drop-first"), TraceKinds::recovery),
          TaskKind.of("translation-trace", List.of("input"), TraceKinds::translation));

  private TraceKinds() {}

  private static LlMachine parser(Setting setting) {
    return new LlMachine(setting.subject(), setting.k(), LlKinds.rightTable(setting));
  }

  private static List<Move> run(Machine machine, Setting setting) {
    return Machine.run(
        machine,
        new Configuration(
            List.of(setting.subject().grammar().start().name()), setting.input().names()),
        setting);
  }

  private static TraceProblem.Wording wording(Subject subject) {
    return new TraceProblem.Wording(subject.notation().endMarker(), "match", "expand");
  }

  private static Problem ll(Setting setting) {
    Subject subject = setting.subject();
    LlMachine right = parser(setting);
    return new TraceProblem(
        subject,
        subject.lexicon(),
        Phrase.ASK_LL_TRACE.with(right.k()),
        wording(subject),
        run(right, setting),
        attempt ->
            Stream.<Machine>concat(
                    Stream.of(right),
                    attempt
                        .earlier(new Topic(LlKinds.TABLE, subject, right.k()))
                        .filter(Marking::isMostlyRight)
                        .map(own -> new LlMachine(subject, right.k(), own.asGiven()))
                        .stream())
                .toList());
  }

  private static Problem recovery(Setting setting) {
    Subject subject = setting.subject();
    Recovery right =
        new Recovery(
            parser(setting),
            setting
                .options()
                .choice("method", Recovery.Method.class)
                .orElse(Recovery.Method.FOLLOW),
            setting.options().flag("drop-first").orElse(false));
    String instruction =
        Phrase.ASK_RECOVERY.with(Options.nameOf(right.method()))
            + (right.dropsFirst() ? " " + Phrase.DROP_FIRST.with() : "");
    return new TraceProblem(
        subject,
        subject.lexicon(),
        instruction,
        wording(subject),
        run(right.tracking(), setting),
        attempt -> List.of(right));
  }

  /** The input grammar's table drives a stack that holds output symbols too. */
  private static Problem translation(Setting setting) {
    Subject subject = setting.subject();
    LlMachine parser =
        new LlMachine(
            subject,
            1,
            LlKinds.ll1Table(new Subject(setting.translation().input(), subject.notation())));
    Machine translator =
        from ->
            TranslationGrammar.isOutput(from.top())
                ? Optional.of(new Move(from, Move.EMIT, Optional.of(from.after(1, List.of(), 0))))
                : parser.step(from);
    setting.options().requiredText("input");
    return new TraceProblem(
        subject,
        subject.lexicon(),
        Phrase.ASK_TRANSLATION_TRACE.with(),
        wording(subject),
        run(translator, setting),
        attempt -> List.of(translator));
  }
}
