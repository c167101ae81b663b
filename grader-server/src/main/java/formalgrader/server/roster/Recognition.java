package formalgrader.server.roster;

import static java.util.Objects.requireNonNull;

import formalgrader.message.Code;
import formalgrader.notation.Findings;
import formalgrader.server.account.Account;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tells which member, if any, each row of a roster is about. Work must never go to someone else, so
 * one sign is not enough.
 */
final class Recognition {
  /** Anything else may only count the rows of a list, or say that an id is pending. */
  private static final Pattern REAL_ID = Pattern.compile("(?=.*[1-9]).{3,}");

  /** A row, and the member who has had another login until now. */
  record Match(RosterFile.Entry entry, Optional<Member> renamed) {}

  private final Map<String, Member> members;
  private final Map<String, List<Member>> byMark = new HashMap<>();
  private final Map<String, List<Member>> earlier = new HashMap<>();
  private final Map<String, String> former;
  private final Findings findings;
  private final Set<String> taken = new HashSet<>();
  private boolean renumbered;

  /**
   * @param members by login
   * @param elsewhere the members of the importer's other courses
   * @param former from a login that is no longer in use to the one that has replaced it
   */
  Recognition(
      Map<String, Member> members,
      List<Member> elsewhere,
      Map<String, String> former,
      Findings findings) {
    this.members = members;
    this.former = former;
    this.findings = findings;
    for (Member member : members.values()) {
      Map.of(
              RosterColumn.EMAIL,
              member.email,
              RosterColumn.STUDENT_ID,
              member.studentId,
              RosterColumn.CANVAS_ID,
              member.canvasId)
          .forEach(
              (column, value) ->
                  byMark
                      .computeIfAbsent(mark(column, value), unused -> new ArrayList<>())
                      .add(member));
    }
    elsewhere.forEach(
        member ->
            Stream.of(
                    mark(RosterColumn.LOGIN, member.login),
                    mark(RosterColumn.EMAIL, member.email),
                    mark(RosterColumn.STUDENT_ID, member.studentId))
                .forEach(
                    mark ->
                        earlier.computeIfAbsent(mark, unused -> new ArrayList<>()).add(member)));
  }

  private static String mark(RosterColumn column, String value) {
    return column + " " + Account.normalised(value);
  }

  List<Match> of(List<RosterFile.Entry> entries) {
    entries.forEach(entry -> taken.add(entry.login()));
    renumbered =
        entries.stream()
            .anyMatch(
                entry ->
                    members.containsKey(entry.login())
                        && hasAnotherId(entry, requireNonNull(members.get(entry.login()))));
    entries.forEach(this::refuseAStranger);
    List<Match> matches =
        entries.stream()
            .flatMap(
                entry ->
                    (entry.get(RosterColumn.LOGIN).orElse("").isEmpty()
                            ? withoutLogin(entry)
                            : Optional.of(withLogin(entry)))
                        .stream())
            .toList();
    matches.stream()
        .filter(match -> match.renamed.isEmpty())
        .map(Match::entry)
        .forEach(this::warnOfASecondAccount);
    return matches;
  }

  /** Single sign-on opens only one of them. */
  private void warnOfASecondAccount(RosterFile.Entry entry) {
    if (!members.containsKey(entry.login())
        && !earlier.containsKey(mark(RosterColumn.LOGIN, entry.login()))) {
      entry.get(RosterColumn.STUDENT_ID).filter(REAL_ID.asMatchPredicate()).stream()
          .flatMap(
              id -> earlier.getOrDefault(mark(RosterColumn.STUDENT_ID, id), List.of()).stream())
          .filter(
              member ->
                  bothHaveNames(entry, member)
                      && Names.agree(entry.name().orElseThrow(), member.name))
          .findFirst()
          .ifPresent(
              member ->
                  findings.warn(entry.line(), Code.ROSTER_SAME_ID, entry.login(), member.login));
    }
  }

  /** Universities hand logins on. */
  private void refuseAStranger(RosterFile.Entry entry) {
    List<Member> holders =
        Optional.ofNullable(members.get(entry.login()))
            .map(List::of)
            .orElse(earlier.getOrDefault(mark(RosterColumn.LOGIN, entry.login()), List.of()));
    if (!holders.isEmpty() && holders.stream().allMatch(holder -> isAStranger(entry, holder))) {
      findings.error(
          entry.line(),
          Code.ROSTER_OTHER_PERSON,
          entry.login(),
          holders.get(0).name,
          entry.name().orElseThrow());
    }
  }

  private static boolean isAStranger(RosterFile.Entry entry, Member holder) {
    return hasAnotherId(entry, holder)
        && REAL_ID.matcher(holder.studentId).matches()
        && bothHaveNames(entry, holder)
        && !Names.agree(entry.name().orElseThrow(), holder.name);
  }

  private static boolean hasAnotherId(RosterFile.Entry entry, Member member) {
    return !member.studentId.isEmpty()
        && entry
            .get(RosterColumn.STUDENT_ID)
            .filter(id -> !id.isEmpty() && !id.equalsIgnoreCase(member.studentId))
            .isPresent();
  }

  private static boolean bothHaveNames(RosterFile.Entry entry, Member member) {
    return entry.name().isPresent() && !member.name.equals(member.login);
  }

  private Optional<Member> only(RosterFile.Entry entry, RosterColumn column) {
    return entry
        .get(column)
        .filter(value -> !value.isEmpty())
        .map(value -> byMark.getOrDefault(mark(column, value), List.of()))
        .filter(found -> found.size() == 1)
        .map(found -> found.get(0));
  }

  private Optional<Match> withoutLogin(RosterFile.Entry entry) {
    Optional<String> known =
        members.containsKey(entry.login())
            ? Optional.empty()
            : only(entry, RosterColumn.CANVAS_ID)
                .or(() -> only(entry, RosterColumn.EMAIL))
                .or(
                    () ->
                        only(entry, RosterColumn.STUDENT_ID)
                            .filter(
                                member -> isSure(entry, member) || !bothHaveNames(entry, member)))
                .map(member -> member.login)
                .or(() -> returning(entry))
                .or(() -> successor(entry))
                .filter(taken::add);
    if (known.isEmpty() && entry.login().isEmpty()) {
      findings.warn(entry.line(), Code.ROSTER_NO_LOGIN, entry.name().orElse("Someone"));
      return Optional.empty();
    }
    return Optional.of(new Match(known.map(entry::withLogin).orElse(entry), Optional.empty()));
  }

  private Optional<String> returning(RosterFile.Entry entry) {
    List<String> logins =
        entry.login().isEmpty()
            ? List.of()
            : earlier.getOrDefault(mark(RosterColumn.EMAIL, entry.login()), List.of()).stream()
                .filter(member -> !isAStranger(entry, member))
                .map(member -> member.login)
                .distinct()
                .toList();
    return logins.size() == 1 ? Optional.of(logins.get(0)) : Optional.empty();
  }

  /** A roster may be older than a renaming. */
  private Optional<String> successor(RosterFile.Entry entry) {
    return Optional.ofNullable(former.get(entry.login()))
        .map(members::get)
        .filter(
            member ->
                !hasAnotherId(entry, member)
                    && (!bothHaveNames(entry, member)
                        || Names.overlap(entry.name().orElseThrow(), member.name)))
        .map(member -> member.login);
  }

  private Match withLogin(RosterFile.Entry entry) {
    Optional<String> current = successor(entry);
    if (current.isPresent()) {
      findings.warn(entry.line(), Code.ROSTER_FORMER_LOGIN, entry.login(), current.get());
      if (taken.add(current.get())) {
        return new Match(entry.withLogin(current.get()), Optional.empty());
      }
    }
    Optional<Member> other =
        Stream.of(RosterColumn.CANVAS_ID, RosterColumn.STUDENT_ID, RosterColumn.EMAIL)
            .flatMap(column -> only(entry, column).stream())
            .filter(member -> !member.login.equals(entry.login()))
            .max(Comparator.comparing(member -> isSure(entry, member)));
    if (other.isEmpty() || members.containsKey(entry.login())) {
      other
          .filter(member -> isSure(entry, member))
          .ifPresent(
              member ->
                  findings.warn(entry.line(), Code.ROSTER_SAME_ID, entry.login(), member.login));
    } else if (isSure(entry, other.get()) && taken.add(other.get().login)) {
      return new Match(entry, other);
    } else if (!taken.contains(other.get().login)) {
      findings.warn(entry.line(), Code.ROSTER_SAME_ID, entry.login(), other.get().login);
    }
    return new Match(entry, Optional.empty());
  }

  private boolean isSure(RosterFile.Entry entry, Member member) {
    Predicate<RosterColumn> same = column -> only(entry, column).equals(Optional.of(member));
    boolean sameId = same.test(RosterColumn.STUDENT_ID);
    boolean realId = sameId && !renumbered && REAL_ID.matcher(member.studentId).matches();
    if (same.test(RosterColumn.CANVAS_ID) || (sameId && same.test(RosterColumn.EMAIL))) {
      return true;
    }
    if (!bothHaveNames(entry, member)) {
      return realId;
    }
    String name = entry.name().orElseThrow();
    return (realId && Names.overlap(name, member.name))
        || (Names.agree(name, member.name)
            && (sameId || (same.test(RosterColumn.EMAIL) && !hasAnotherId(entry, member))));
  }
}
