package dev.jpalint.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes Flyway scripts for PostgreSQL that lead to the schema of the realistic model. */
final class FlywayHistory {
  private static final String TABLE =
      """
      create sequence document_%1$d_seq increment by 50;
      create table document_%1$d (
        id bigint primary key,
        version bigint not null,
        created_at timestamp with time zone,
        title varchar(120) not null,
        serial_no varchar(255) unique,
        amount numeric(12, 2),
        quantity integer not null default 0,
        due_date date,
        status %2$s,
        street varchar(255),
        city varchar(255),
        postcode varchar(12),
        parent_id bigint references document_%3$d (id),
        origin_id bigint
      );
      """;

  /** A later change, which leaves the table fit for its entity. */
  private static final String CHANGE =
      """
      -- A column comes, is filled, and gets its final name.
      alter table document_%1$d add column draft_%2$d varchar(40) default 'none';
      update document_%1$d set draft_%2$d = title where quantity > 0;
      create index document_%1$d_by_%2$d on document_%1$d (draft_%2$d);
      alter table document_%1$d rename column draft_%2$d to note_%2$d;
      """;

  private FlywayHistory() {}

  /** The first half of the scripts create the tables, and each of the others changes one. */
  static void write(Path folder, int entities, int scripts) throws IOException {
    Files.createDirectories(folder);
    int creating = scripts / 2;
    for (int script = 0; script < scripts; script++) {
      StringBuilder text = new StringBuilder();
      if (script < creating) {
        for (long i = (long) entities * script / creating;
            i < (long) entities * (script + 1) / creating;
            i++) {
          String status =
              RealisticModel.storesOrdinal((int) i)
                  ? "smallint"
                  : "varchar(20) check (status in ('DRAFT', 'ACTIVE', 'CLOSED'))";
          text.append(TABLE.formatted(i, status, Math.max(0, i - 1)));
        }
      } else {
        text.append(CHANGE.formatted(script % entities, script));
      }
      Files.writeString(folder.resolve("V" + (script + 1) + "__step.sql"), text);
    }
  }
}
