package dev.jpalint.internal.model.migration;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The type of a column.
 *
 * @param name the one name that stands for all synonyms, such as {@code integer} for {@code int4};
 *     {@link #UNKNOWN} for a type that jpalint does not know
 * @param written the type as the script spells it
 * @param size the length or precision; 0 if none is given
 * @param inlineLabels the labels of a type such as {@code ENUM('A', 'B')}
 */
public record SqlType(
    String name,
    String written,
    int size,
    int scale,
    List<String> inlineLabels,
    @Nullable UserType userType) {
  public static final String UNKNOWN = "unknown";

  private static final Set<String> INTEGERS =
      Set.of("tinyint", "smallint", "mediumint", "integer", "bigint");
  private static final Set<String> TEXTS =
      Set.of("char", "varchar", "tinytext", "text", "mediumtext", "longtext");

  public static SqlType unknown(String written) {
    return new SqlType(UNKNOWN, written, 0, 0, List.of(), null);
  }

  /** Whether the type is certain to bring no default or constraint of its own, as a domain can. */
  public boolean isKnown() {
    return !name.equals(UNKNOWN) && (userType == null || userType.doubt() == null);
  }

  public boolean isEnum() {
    return name.equals("enum");
  }

  public boolean isInteger() {
    return INTEGERS.contains(name);
  }

  public boolean isText() {
    return TEXTS.contains(name);
  }

  /** The most characters that the column takes; 0 if it has no such limit. */
  public int maxLength() {
    return name.equals("char") || name.equals("varchar") ? size : 0;
  }

  public List<String> labels() {
    return userType == null ? inlineLabels : userType.labels();
  }

  @Override
  public String toString() {
    return written;
  }
}
