package formalgrader.server.lti;

import static org.assertj.core.api.Assertions.assertThat;

import formalgrader.api.AccountApi;
import formalgrader.api.CourseApi;
import formalgrader.api.LtiApi;
import formalgrader.api.Role;
import formalgrader.server.lti.platform.Course;
import formalgrader.server.lti.platform.Link;
import formalgrader.server.lti.platform.Person;
import formalgrader.server.lti.platform.TestPlatform;
import formalgrader.server.lti.platform.TestPlatform.Manner;
import formalgrader.server.lti.platform.TestPlatform.Part;
import formalgrader.server.lti.platform.TestPlatform.Service;
import formalgrader.server.testing.Await;
import formalgrader.server.testing.Client;
import formalgrader.server.testing.Site;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The roster follows the platform's, and nobody gets another's work. */
@QuarkusTest
class PlatformRosterTest extends WithAPlatform {
  @Inject Syncs syncs;

  private List<CourseApi.Person> people() {
    return here.teacher().get(here.path("members")).as(CourseApi.People.class).members();
  }

  private List<String> students() {
    return people().stream()
        .filter(person -> person.role() == Role.STUDENT && !person.dropped())
        .map(CourseApi.Person::name)
        .toList();
  }

  private List<Person> enrolMany(int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                there.enrol(
                    Part.STUDENT,
                    "Student " + i,
                    here.id() + "-s" + i + "@example.edu",
                    here.id() + "-s" + i,
                    ""))
        .toList();
  }

  @ParameterizedTest
  @EnumSource(Manner.class)
  void allPagesAreReadAndALeaverKeepsTheWork(Manner manner) {
    prepare(manner, "", Site.SETS);
    enrolMany(11);
    platform.pageSize(4);
    connect();
    assertThat(students()).hasSize(13);
    here.handIn(here.one(), Site.RIGHT);
    there.remove(one);
    sync(false);
    assertThat(students()).hasSize(12).doesNotContain("Student One");
    int entries = here.audit("roster").size();
    sync(false);
    assertThat(here.audit("roster")).hasSize(entries);

    Client back = enter(there.enrol(Part.STUDENT, "Student Renamed", "", "u1", ""));
    assertThat(here.grade(back)).isEqualTo("10");
    assertThat(students()).contains("Student Renamed");
  }

  @Test
  void aPartialOrEmptyReplyDropsNobody() {
    prepare(Manner.CANVAS, "", Site.SETS);
    List<Person> many = enrolMany(10);
    platform.pageSize(4);
    connect();
    TestPlatform stranger = start(Manner.CANVAS);
    Map<String, Runnable> faults = new LinkedHashMap<>();
    faults.put("answered 500", () -> platform.fail(Service.MEMBERS, 500, 1, 1));
    faults.put("answered 429", () -> platform.fail(Service.MEMBERS, 429, 2, 1));
    faults.put("lists nobody", () -> platform.tamper(Service.MEMBERS, body -> "{\"members\": []}"));
    faults.put("no members", () -> platform.tamper(Service.MEMBERS, body -> "{}"));
    faults.put(
        "not JSON",
        () -> platform.tamper(Service.MEMBERS, body -> body.substring(0, body.length() / 2)));
    faults.put(
        "too large", () -> platform.tamper(Service.MEMBERS, body -> " ".repeat(9 << 20) + body));
    faults.put(
        "another course",
        () ->
            platform.tamper(
                Service.MEMBERS, body -> body.replace("\"" + there.id() + "\"", "\"other\"")));
    faults.put(
        "without an id",
        () -> platform.tamper(Service.MEMBERS, body -> body.replace(two.subject(), "")));
    faults.put(
        "not come to an end",
        () -> platform.nextLink(url -> url.replaceAll("\\bpage=\\d+", "page=1")));
    faults.put(
        "not approved",
        () -> platform.nextLink(url -> url.replace(platform.address(), stranger.address())));
    faults.forEach(
        (note, fault) -> {
          fault.run();
          assertThat(sync(true).notes()).anyMatch(text -> text.contains(note));
          assertThat(students()).as(note).hasSize(12);
          platform.heal();
        });
    assertThat(stranger.calls(Service.MEMBERS)).isZero();

    many.subList(0, 4).forEach(there::remove);
    assertThat(sync(false).missing()).hasSize(4);
    assertThat(students()).hasSize(12);
    assertThat(here.helper().get("/c/" + here.id() + "/lms").body())
        .contains("too many to drop unasked");
    assertThat(sync(true).missing()).isEmpty();
    assertThat(students()).hasSize(8);
  }

  @Test
  void theRosterIsReadAgainUnasked() {
    connected(Manner.CANVAS, "");
    enrolMany(1);
    syncs.round();
    assertThat(students()).hasSize(2);
    clock.advance(Duration.ofMinutes(16));
    syncs.round();
    Await.until("the newcomer is on the roster", () -> students().size() == 3);
  }

  @Test
  void aSmallClassIsNotDroppedEither() {
    connected(Manner.MOODLE, "");
    there.remove(one);
    there.remove(two);
    assertThat(sync(false).missing()).containsExactly(here.one().login(), here.two().login());
    assertThat(students()).hasSize(2);
  }

  @Test
  void peopleAreRecognisedOnlyBySureSigns() {
    prepare(Manner.MOODLE, "", Site.SETS);
    here.roster(
            """
        login,name,email,student id,role
        %-name,,,,
        %-id,Student Ident,,70001,
        %-box,Student Box,,,
        %-twin,Student Twin,%-twin@example.edu,,
        %-stolen,Student Victim,,70002,
        %-reused,Student Earlier,,70003,
        %-helper,,%-helper@example.edu,,assistant
        %-marker,Marker Local,,,assistant
        %-tutor,Tutor Local,%-tutor@example.edu,,assistant
        %-lee,Pupil Local,,,
        """)
        .ok();
    String id = here.id();
    Map<Person, String> expected = new LinkedHashMap<>();
    expected.put(there.enrol(Part.STUDENT, "Student Name", "", id + "-name", ""), "-name");
    expected.put(there.enrol(Part.STUDENT, "Ident, Student", "", id + "-a", "70001"), "-id");
    expected.put(
        there.enrol(Part.STUDENT, "Student Box", id + "-box@example.edu", id + "-b", ""), "-box");
    expected.put(
        there.enrol(Part.STUDENT, "Student Twin", id + "-twin@example.edu", id + "-c", ""), "-c");
    expected.put(
        there.enrol(Part.STUDENT, "Student Twin", id + "-twin@example.edu", id + "-d", ""), "-d");
    expected.put(there.enrol(Part.STUDENT, "Someone Else", "", id + "-e", "70002"), "-e");
    expected.put(
        there.enrol(Part.STUDENT, "Someone Later", id + "-f@example.edu", id + "-reused", "80003"),
        "-f@example.edu");
    expected.put(
        there.enrol(Part.STUDENT, "Someone Sly", id + "-helper@example.edu", id + "-g", ""), "-g");
    expected.put(
        there.enrol(Part.STUDENT, "Marker Freshman", id + "-i@example.edu", id + "-marker", ""),
        "-i@example.edu");
    expected.put(
        there.enrol(Part.ASSISTANT, "Tutor Local", id + "-tutor@example.edu", id + "-tutor", ""),
        "-tutor");
    expected.put(
        there.enrol(Part.STUDENT, "Other Local", id + "-j@example.edu", id + "-lee", ""),
        "-j@example.edu");
    connect();
    expected.forEach((person, login) -> assertThat(enter(person).login()).isEqualTo(id + login));
    assertThat(status().warnings())
        .anyMatch(text -> text.endsWith(id + "-reused, " + id + "-stolen, " + id + "-twin."));
    assertThat(enter(there.enrol(Part.STUDENT, "Student Ident", "", id + "-h", "70001")).login())
        .isEqualTo(id + "-h");
  }

  @Test
  void whatAnInstructorSetsStandsUntilThePlatformSaysSomethingNew() {
    connected(Manner.MOODLE, "");
    here.teacher()
        .api(
            "PUT",
            here.path("members/" + here.one().login()),
            new CourseApi.Appointment(Role.ASSISTANT, null))
        .ok();
    here.teacher()
        .api(
            "PUT",
            here.path("members/" + here.two().login()),
            new CourseApi.Appointment(null, null))
        .ok();
    sync(false);
    enter(one).get(here.path("grades")).ok();
    assertThat(tab().open(there.launch(two, link)).body()).contains("no longer on the roster");
    assertThat(status().warnings())
        .anyMatch(text -> text.contains("dropped here") && text.contains(here.two().login()));

    here.teacher()
        .api("PUT", here.path("members/admin"), new CourseApi.Appointment(null, null))
        .ok();
    Client assistant = enter(one);
    there.remove(one);
    there.remove(teacher);
    sync(true);
    assertThat(assistant.get(here.path("grades")).status()).isEqualTo(403);
    assertThat(people())
        .filteredOn(person -> person.role() == Role.INSTRUCTOR && !person.dropped())
        .hasSize(1);
  }

  @Test
  void moodlesNonEditingTeacherIsAnAssistantAndADemotedTeacherIsNot() {
    connected(Manner.MOODLE, "");
    Person assistant = there.enrol(Part.ASSISTANT, "Assistant", "", here.id() + "-ta", "");
    Person second = there.enrol(Part.TEACHER, "Second Teacher", "", here.id() + "-t2", "");
    sync(false);
    Client helping = enter(assistant);
    Client demoted = enter(second);
    there.change(second, Part.STUDENT);
    sync(false);
    assertThat(helping.get("me").as(AccountApi.Me.class).courses().get(0).role())
        .isEqualTo(Role.ASSISTANT);
    assertThat(demoted.get("me").as(AccountApi.Me.class).courses().get(0).role())
        .isEqualTo(Role.STUDENT);
  }

  @Test
  void untyingGivesTheEntryBackAndKeepsTheTwoApart() {
    prepare(Manner.MOODLE, "", Site.SETS);
    Person other =
        there.enrol(
            Part.STUDENT, "Someone Else", here.id() + "-2@example.edu", here.id() + "-x", "70009");
    there.remove(two);
    connect();
    Client mistaken = enter(other);
    assertThat(mistaken.login()).isEqualTo(here.two().login());
    here.teacher().api("DELETE", here.path("lti/ties/" + here.two().login()), null).ok();
    assertThat(mistaken.get(here.path("status")).status()).isEqualTo(403);
    sync(false);
    assertThat(enter(other).login()).isEqualTo(here.id() + "-x");
    assertThat(people())
        .filteredOn(person -> person.login().equals(here.two().login()))
        .extracting(person -> person.name() + "/" + person.studentId())
        .containsExactly("Student Two/");
  }

  @Test
  void studentViewDoesNotDemoteATeacher() {
    connected(Manner.MOODLE, "");
    Person viewing = there.enrol(Part.TEST_STUDENT, "Second Teacher", "", here.id() + "-t2", "");
    sync(false);
    enter(viewing).get(here.path("grades")).ok();
  }

  @Test
  void anonymousPeopleKeepTheirWorkThroughAReconnectionAndAMerge() {
    prepare(Manner.CANVAS, "", Site.SETS);
    platform.hideNames(true);
    connect();
    Client anonymous = enter(one);
    assertThat(anonymous.login()).startsWith("lti-");
    here.handIn(anonymous, Site.RIGHT);
    here.teacher()
        .api("DELETE", here.path("lti/connections/" + status().connections().get(0).id()), null)
        .ok();
    assertThat(anonymous.get(here.path("status")).status()).isEqualTo(403);
    connect();
    assertThat(here.grade(enter(one))).isEqualTo("10");

    here.teacher()
        .api(
            "POST",
            "users/" + anonymous.login() + "/merge",
            new AccountApi.OtherLogin(here.one().login()))
        .ok();
    assertThat(enter(one).login()).isEqualTo(here.one().login());
    settle();
    assertThat(link.grade(one)).contains(10.0);

    here.teacher().api("DELETE", here.path("lti/ties/" + here.one().login()), null).ok();
    assertThat(enter(one).login()).startsWith("lti-");
    here.teacher().api("DELETE", "users/" + enter(two).login(), null).ok();
    assertThat(sql.number("select count(*) from lti_person where subject = ?", two.subject()))
        .isZero();
    here.teacher().api("PUT", here.path("archive"), new CourseApi.Archive(true)).ok();
    here.teacher().api("DELETE", "courses/" + here.id(), null).ok();
    assertThat(
            sql.number(
                "select count(*) from lti_person where subject in (?, ?)",
                one.subject(),
                teacher.subject()))
        .isZero();
  }

  @Test
  void aStudentWhoChangesSectionStaysAndGetsTheGradeThere() {
    connected(Manner.CANVAS, "");
    Course evening = platform.course("Evening section");
    Link eveningLink = evening.link(Map.of("assignment", "a"), 20.0);
    Person sameTeacher = evening.enrol(Part.TEACHER, "Teacher", "", "t", "");
    Person moved = evening.enrol(Part.STUDENT, "Student One", "", "u1", "");
    connect(here, evening.launch(sameTeacher, eveningLink)).ok();
    tab().open(evening.launch(sameTeacher, eveningLink)).ok();
    here.handIn(here.one(), Site.HALF);
    settle();
    there.remove(one);
    sync(false);
    here.handIn(here.one(), Site.RIGHT);
    here.handIn(here.two(), Site.RIGHT);
    settle();
    assertThat(eveningLink.grade(moved)).contains(20.0);
    assertThat(link.grade(two)).contains(10.0);
    assertThat(status().grades())
        .extracting(LtiApi.Grade::state)
        .containsExactly(LtiApi.State.SENT, LtiApi.State.SENT);
  }
}
