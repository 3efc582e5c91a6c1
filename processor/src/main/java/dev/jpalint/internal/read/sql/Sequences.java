package dev.jpalint.internal.read.sql;

import dev.jpalint.internal.model.migration.Dialect;
import dev.jpalint.internal.model.migration.Namespace;
import dev.jpalint.internal.model.migration.SqlColumn;
import dev.jpalint.internal.model.migration.SqlSequence;
import dev.jpalint.internal.model.migration.SqlTable;
import org.jspecify.annotations.Nullable;

/** Replays the statements on sequences, and makes those of serial and identity columns. */
final class Sequences {
  private final Session session;
  private final Namespace<SqlSequence> all;

  Sequences(Session session) {
    this.session = session;
    this.all = session.schema.sequences();
  }

  /** Replays {@code CREATE SEQUENCE}, from after those words. */
  void create(Cursor cursor) {
    boolean ifNotExists = cursor.accept("if", "not", "exists");
    ObjectName name = session.objectName(cursor);
    SqlSequence sequence = new SqlSequence(session.schemaFor(name), name.name(), session.origin());
    readOptions(cursor, sequence);
    session.create(all, sequence, ifNotExists);
  }

  /** Replays {@code ALTER SEQUENCE}, from after those words. */
  void alter(Cursor cursor) {
    boolean ifExists = cursor.accept("if", "exists");
    ObjectName name = session.objectName(cursor);
    SqlSequence sequence = session.find(all, name);
    if (sequence != null) {
      alter(cursor, sequence);
    } else if (!ifExists) {
      session.noteAbsent(name);
    }
  }

  void alter(Cursor cursor, SqlSequence sequence) {
    if (!session.acceptRename(cursor, all, sequence)) {
      readOptions(cursor, sequence);
    }
  }

  /** Reads the step and the owner among the options, and passes over the others. */
  void readOptions(Cursor cursor, SqlSequence sequence) {
    try {
      while (!cursor.isAtEnd()) {
        if (cursor.accept("increment")) {
          cursor.acceptAny("by", "=");
          sequence.setStep(cursor.number(), session.origin());
          if (session.doubt != null) {
            sequence.markUnknown(session.doubt);
          }
        } else if (cursor.accept("owned", "by")) {
          readOwner(cursor, sequence);
        } else {
          cursor.skip();
        }
      }
    } catch (UnknownSyntaxException unknown) {
      sequence.markUnknown(session.unknownSyntax());
    }
  }

  private void readOwner(Cursor cursor, SqlSequence sequence) {
    sequence.setOwner(null);
    // The last two parts of the name are the table and the column.
    ObjectName owner = session.objectName(cursor);
    String tableName = owner.schema();
    SqlTable table =
        tableName == null ? null : session.schema.tables().find(sequence.schema(), tableName);
    SqlColumn column = table == null ? null : table.column(owner.name());
    if (column != null) {
      own(column, sequence);
    }
  }

  private void own(SqlColumn column, SqlSequence sequence) {
    sequence.setOwner(column);
    session.ownedSequences.put(column, sequence);
  }

  /** Adds the sequence that PostgreSQL makes for a serial or identity column. */
  void addFor(SqlTable table, SqlColumn column, @Nullable Cursor options, boolean isIdentity) {
    if (session.dialect != Dialect.POSTGRESQL) {
      return;
    }
    String stem = table.name() + "_" + column.name() + "_seq";
    String name = stem;
    for (int number = 1; all.find(table.schema(), name) != null; number++) {
      name = stem + number;
    }
    Cursor naming = options == null ? null : options.copy();
    if (naming != null && naming.skipPast("sequence") && naming.accept("name")) {
      name = session.objectName(naming).name();
    } else if (session.dialect.isCut(name)) {
      session.schema.markIncomplete(
          session.doubt("makes a sequence whose name PostgreSQL shortens"));
    }
    SqlSequence sequence = new SqlSequence(table.schema(), name, session.origin());
    if (options != null) {
      readOptions(options, sequence);
    }
    if (isIdentity) {
      sequence.setBelongsToIdentity();
    }
    own(column, sequence);
    session.create(all, sequence, false);
  }

  /** The sequence that is dropped, and moved to another schema, with a column. */
  @Nullable SqlSequence ownedBy(SqlColumn column) {
    SqlSequence sequence = session.ownedSequences.get(column);
    return sequence != null && sequence.owner() == column ? sequence : null;
  }

  void dropOwnedBy(SqlColumn column) {
    SqlSequence sequence = ownedBy(column);
    if (sequence != null) {
      session.drop(all, sequence);
    }
  }
}
