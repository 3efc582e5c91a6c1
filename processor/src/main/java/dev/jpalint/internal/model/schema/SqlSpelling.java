package dev.jpalint.internal.model.schema;

import dev.jpalint.internal.model.Database;
import dev.jpalint.internal.model.migration.Dialect;

/** Writes names as a statement for one database must spell them. */
public final class SqlSpelling {
  private final Dialect dialect;
  private final ReservedWords reservedWords;

  public SqlSpelling(Database database) {
    this.dialect = Dialect.of(database);
    this.reservedWords = new ReservedWords(database);
  }

  /** A name as the database stores it, in quotes if it would mean something else without. */
  public String of(String storedName) {
    if (isWord(storedName)
        && dialect.stored(storedName, false).equals(storedName)
        && !reservedWords.contains(storedName)) {
      return storedName;
    }
    String quote = dialect == Dialect.MYSQL ? "`" : "\"";
    return quote + storedName.replace(quote, quote + quote) + quote;
  }

  private static boolean isWord(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c > 'z' || !(Character.isLetter(c) || c == '_' || (i > 0 && Character.isDigit(c)))) {
        return false;
      }
    }
    return !name.isEmpty();
  }
}
