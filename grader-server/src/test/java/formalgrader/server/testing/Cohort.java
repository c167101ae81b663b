package formalgrader.server.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.stream.IntStream;

/** Students s0, s1, … of the course "c", whose tokens are planted to spare the cost of bcrypt. */
public final class Cohort {
  private Cohort() {}

  public static void enrol(Client admin, Queries database, int students) {
    String logins = IntStream.range(0, students).mapToObj(i -> "s" + i).collect(joining("\n"));
    admin.api("PUT", "courses/c/roster", ("login\n" + logins).getBytes(UTF_8)).ok();
    database.run(
        """
        insert into credential (kind, hash, account_id, label, created)
        select 'TOKEN', encode(sha256(convert_to('token of ' || login, 'UTF8')), 'hex'), id, '', now()
        from account where not admin""");
  }

  public static Client student(String site, int number) {
    return new Client(site, "s" + number, "token of s" + number, "");
  }
}
