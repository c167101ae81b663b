package formalgrader.server.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import formalgrader.api.StaffApi;
import formalgrader.message.InvalidFileException;
import formalgrader.notation.Findings;
import formalgrader.notation.yaml.Options;
import formalgrader.server.access.Access;
import formalgrader.server.access.Seat;
import formalgrader.server.gradebook.AssignmentGrade;
import formalgrader.server.gradebook.ClassGrades;
import formalgrader.server.gradebook.Gradebook;
import formalgrader.server.gradebook.Learner;
import formalgrader.server.roster.PeopleTable;
import formalgrader.server.submission.LastDrafts;
import formalgrader.server.web.Downloads;
import formalgrader.server.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes a course's grades as they were asked for. */
@ApplicationScoped
public class Exports {
  private enum Unit {
    ASSIGNMENT,
    EXERCISE
  }

  private static final String BYTE_ORDER_MARK = "\uFEFF";

  @Inject Clock clock;
  @Inject Access access;
  @Inject Gradebook gradebook;
  @Inject ClassGrades classGrades;
  @Inject LastDrafts lastDrafts;

  public StaffApi.Exported write(Seat seat, StaffApi.Export request) {
    Target target = choice(request.target(), Target.PLAIN, "for");
    Cells.Missing missing = choice(request.missing(), Cells.Missing.BLANK, "missing");
    List<String> wanted =
        Objects.requireNonNullElse(request.assignments(), List.<String>of()).stream()
            .filter(id -> !id.isEmpty())
            .map(id -> access.assignment(seat, id).id())
            .toList();
    List<Column> columns =
        (choice(request.by(), Unit.ASSIGNMENT, "by") == Unit.ASSIGNMENT
                ? Column.byAssignment(seat.course())
                : Column.byExercise(seat.course()))
            .stream()
                .filter(column -> wanted.isEmpty() || wanted.contains(column.assignment().id()))
                .toList();
    // A draft whose time has just run out is not missing work.
    lastDrafts.handIn(seat.course());
    List<Learner> learners = gradebook.learners(seat);
    Map<Long, List<AssignmentGrade>> grades = classGrades.of(seat.course(), learners);
    if (request.into() == null) {
      Cells cells = new Cells(grades, target, missing, clock.instant());
      return new StaffApi.Exported(
          new NewFile(target, columns, cells).write(learners), cells.warnings());
    }
    byte[] file = decoded(request.into());
    Findings findings = new Findings();
    PeopleTable table = read(file, Refusal.text(request.encoding(), "encoding", 40), findings);
    Cells cells =
        new Cells(
            grades, table.isFromCanvas() ? Target.CANVAS : Target.MOODLE, missing, clock.instant());
    findings
        .inOrder()
        .forEach(
            found ->
                cells.note(
                    "Check the names in the result, and give --encoding if they are garbled",
                    found.message().replaceFirst("\\.$", "")));
    String csv = new FilledFile(table, cells).write(columns, learners);
    return new StaffApi.Exported(
        (new String(file, UTF_8).startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "") + csv,
        cells.warnings());
  }

  public Response download(Seat seat, StaffApi.Export request) {
    return Downloads.of(
        write(seat, request).csv(),
        "text/csv; charset=utf-8",
        seat.courseId()
            + "-"
            + Options.nameOf(choice(request.target(), Target.PLAIN, "for"))
            + ".csv");
  }

  private static byte[] decoded(String file) {
    try {
      return Base64.getDecoder().decode(file);
    } catch (IllegalArgumentException e) {
      throw Refusal.invalid("The file must be in Base64.");
    }
  }

  private static PeopleTable read(byte[] file, String encoding, Findings findings) {
    if (file.length == 0) {
      throw Refusal.invalid(
          "The file to fill in is empty. Export it again, and write the result to another file.");
    }
    try {
      return PeopleTable.read(file, PeopleTable.charset(encoding), findings);
    } catch (InvalidFileException e) {
      throw new Refusal(
          422, "unreadable", "The file to fill in could not be read.", e.diagnostics());
    }
  }

  private static <E extends Enum<E>> E choice(@Nullable String name, E usual, String parameter) {
    List<E> all = List.of(usual.getDeclaringClass().getEnumConstants());
    return name == null
        ? usual
        : all.stream()
            .filter(one -> one.name().equalsIgnoreCase(name))
            .findFirst()
            .orElseThrow(
                () ->
                    Refusal.invalid(
                        "`"
                            + parameter
                            + "` must be one of "
                            + all.stream().map(Options::nameOf).collect(joining(", "))
                            + "."));
  }
}
