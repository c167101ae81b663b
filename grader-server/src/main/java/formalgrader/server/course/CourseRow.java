package formalgrader.server.course;

import formalgrader.server.database.Sql;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;

/** A course. Its assignments are read from the file that was last pushed. */
@Entity
@jakarta.persistence.Table(name = "course")
public class CourseRow extends PanacheEntityBase {
  @Id public String id;
  public String title;
  public byte[] source;

  /** Rises with each push, which tells every server that what it remembers is out of date. */
  public int revision;

  protected CourseRow() {}

  CourseRow(String id, String title, byte[] source) {
    this.id = id;
    this.title = title;
    this.source = source;
  }

  /** Makes changes to one course wait for each other until the transaction ends. */
  public static void lock(Sql sql, String course) {
    sql.list("select pg_advisory_xact_lock(hashtext(?))", row -> true, course);
  }
}
