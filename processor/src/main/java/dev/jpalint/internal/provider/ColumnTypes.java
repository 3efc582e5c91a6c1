package dev.jpalint.internal.provider;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * Which column types of one database Hibernate takes for an attribute, as the verification module
 * has measured it. Both questions are answered with false for whatever was not measured.
 *
 * <p>The table is searched as text, because a cold JVM asks too few questions to repay parsing it.
 */
public final class ColumnTypes {
  // The cells of a row, after the one with the attribute type.
  private static final int RELEASES = 1;
  private static final int VALIDATES = 2;
  private static final int WORKS = 3;

  private final String database;
  private @Nullable String table;

  /**
   * Knows {@code postgresql}, {@code mariadb} and {@code h2}, and nothing of any other database.
   */
  public ColumnTypes(String database) {
    this.database = database;
  }

  /** Whether {@code hbm2ddl.auto=validate} refuses such a column, whatever its size. */
  public boolean isRefusedByValidate(
      Provider provider, AttributeType attribute, String columnType) {
    return isMissingFrom(VALIDATES, provider, attribute, columnType);
  }

  /** Whether saving and then loading throws for every sample value, whatever the column's size. */
  public boolean failsInUse(Provider provider, AttributeType attribute, String columnType) {
    return isMissingFrom(WORKS, provider, attribute, columnType);
  }

  /** Asks the nearest tested release on each side. A tested version is both of them. */
  private boolean isMissingFrom(
      int cell, Provider provider, AttributeType attribute, String columnType) {
    if (!provider.isHibernate() || !isMeasured(columnType)) {
      return false;
    }
    Version older = null;
    Version newer = null;
    for (TestedRelease release : TestedRelease.values()) {
      Version tested = release.provider().version();
      if (release.provider().isHibernate()) {
        if (!provider.version().isBefore(tested)) {
          older = tested;
        }
        if (newer == null && !tested.isBefore(provider.version())) {
          newer = tested;
        }
      }
    }
    return (older == null || isMissingFrom(cell, older, attribute, columnType))
        && (newer == null || isMissingFrom(cell, newer, attribute, columnType));
  }

  private boolean isMissingFrom(
      int cell, Version release, AttributeType attribute, String columnType) {
    String start = "\n" + attribute.name() + " ";
    for (int row = table().indexOf(start); row >= 0; row = table().indexOf(start, row + 1)) {
      if (hasWord(cell(row, RELEASES), release.toString())) {
        return !hasWord(cell(row, cell), columnType);
      }
    }
    return false;
  }

  private boolean isMeasured(String columnType) {
    int row = table().indexOf("\ncolumns ");
    return row >= 0 && columnType.indexOf(' ') < 0 && hasWord(cell(row, 1), columnType);
  }

  /** The text of a cell with the spaces around it. Each cell ends in a bar. */
  private String cell(int row, int index) {
    int start = row;
    for (int i = 0; i < index; i++) {
      start = table().indexOf('|', start) + 1;
    }
    return table().substring(start, table().indexOf('|', start));
  }

  private static boolean hasWord(String cell, String word) {
    return cell.contains(" " + word + " ");
  }

  private String table() {
    if (table == null) {
      try (InputStream resource =
          ColumnTypes.class.getResourceAsStream("column-types-" + database + ".txt")) {
        table = resource == null ? "" : new String(resource.readAllBytes(), UTF_8);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return table;
  }
}
