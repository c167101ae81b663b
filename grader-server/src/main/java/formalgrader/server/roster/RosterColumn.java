package formalgrader.server.roster;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The columns that rosters have, by the titles that exports give them, best first. */
enum RosterColumn {
  LOGIN(
      "login",
      "username",
      "sisloginid",
      "loginid",
      "user",
      "netid",
      "userlogin",
      "loginname",
      "account",
      "uzivatelskejmeno",
      "nazwauzytkownika",
      "benutzername",
      "anmeldename"),
  EMAIL("email", "emailaddress", "mail", "emailovaadresa", "adresemail", "emailadresse"),
  NAME(
      "name",
      "fullname",
      "student",
      "studentname",
      "displayname",
      "sortablename",
      "firstnamelastname",
      "firstnamesurname"),
  FIRST_NAME(
      "firstname", "givenname", "first", "forename", "jmeno", "krestnijmeno", "imie", "vorname"),
  LAST_NAME("lastname", "surname", "familyname", "last", "prijmeni", "nazwisko", "nachname"),
  SECTION(
      "section",
      "sections",
      "sectionname",
      "group",
      "groups",
      "class",
      "skupina",
      "skupiny",
      "grupa",
      "gruppe",
      "gruppen"),
  STUDENT_ID(
      "sisuserid",
      "sisid",
      "studentid",
      "idnumber",
      "studentnumber",
      "studentno",
      "matrikelnummer",
      "numerid",
      "userid",
      "id"),
  CANVAS_ID("canvasuserid"),
  STATUS("status", "enrollmentstatus", "enrolmentstatus", "enrollmentstate"),
  ROLE("role", "roles");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> titles;

  RosterColumn(String... titles) {
    this.titles = List.of(titles);
  }

  /** Where each known column is in a header. */
  static Map<RosterColumn, Integer> locate(List<String> header) {
    List<String> plain =
        new ArrayList<>(
            header.stream()
                .map(
                    title ->
                        Normalizer.normalize(title, Normalizer.Form.NFKD)
                            .toLowerCase(Locale.ROOT)
                            .replaceAll("\\(.*\\)|[^a-z]", ""))
                .toList());
    if (plain.contains("sisloginid") || plain.contains("sisuserid")) {
      plain.replaceAll(title -> title.equals("id") ? "canvasuserid" : title);
    }
    Map<RosterColumn, Integer> columns = new EnumMap<>(RosterColumn.class);
    for (RosterColumn column : values()) {
      column.titles.stream()
          .filter(plain::contains)
          .findFirst()
          .ifPresent(title -> columns.put(column, plain.indexOf(title)));
    }
    return columns;
  }

  /** What a login is taken from: the first of these that the file has. */
  static Optional<RosterColumn> identifying(Map<RosterColumn, Integer> columns) {
    return Stream.of(LOGIN, EMAIL, STUDENT_ID).filter(columns::containsKey).findFirst();
  }
}
