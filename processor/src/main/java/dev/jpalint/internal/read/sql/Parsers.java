package dev.jpalint.internal.read.sql;

/** The parts of the parser that the statements on tables share. */
record Parsers(Session session, Types types, Constraints constraints, Sequences sequences) {
  static Parsers of(Session session) {
    return new Parsers(
        session, new Types(session), new Constraints(session), new Sequences(session));
  }
}
