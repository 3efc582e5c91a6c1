package dev.jpalint.internal.rule.association;

import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Jpa;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of an {@code @OrderBy}. */
final class OrderClause {
  private OrderClause() {}

  /** The paths that it sorts by; none if it is SQL, with functions, quotes or operators. */
  static List<String> paths(String order) {
    List<String> paths = new ArrayList<>();
    for (String item : order.split(",", -1)) {
      String text = item.strip();
      int end = 0;
      while (end < text.length()
          && (Character.isJavaIdentifierPart(text.charAt(end)) || text.charAt(end) == '.')) {
        end++;
      }
      if (!isDirection(text.substring(end).strip())) {
        return List.of();
      }
      if (!isDirection(text) && Character.isLetter(text.charAt(0))) {
        paths.add(text.substring(0, end));
      }
    }
    return paths;
  }

  private static boolean isDirection(String text) {
    for (String word : text.toLowerCase(Locale.ROOT).split(" ", -1)) {
      if (!List.of("", "asc", "desc", "ascending", "descending", "nulls", "first", "last")
          .contains(word)) {
        return false;
      }
    }
    return true;
  }

  static String replace(String order, String path, String replacement) {
    return order.replaceAll(
        "(?<![^,\\s])" + Pattern.quote(path) + "(?![^,\\s])",
        Matcher.quoteReplacement(replacement));
  }

  /** Hibernate also takes the attributes of subclasses, and any column of the tables it reads. */
  static boolean hibernateMayResolve(Attribute collection, String name) {
    Entity target = collection.model().entity(collection.value().type().declaration());
    if (ColumnNames.mayBelongTo(collection, name) || isJoinColumn(collection, name)) {
      return true;
    } else if (target == null) {
      return false;
    }
    for (Entity relative : target.root().withDescendants()) {
      if (ColumnNames.mayBelongTo(relative.attributes(), name)
          || ColumnNames.matches(
              relative.annotations().text(Jpa.DISCRIMINATOR_COLUMN, "name"), name)
          || ColumnNames.matches(
              relative.annotations().text(Jpa.PRIMARY_KEY_JOIN_COLUMN, "name"), name)) {
        return true;
      }
    }
    return name.equalsIgnoreCase("id") || name.startsWith("id.") || name.equalsIgnoreCase("dtype");
  }

  /** Whether the name may be that of a column which the collection itself brings. */
  private static boolean isJoinColumn(Attribute collection, String name) {
    Association association = collection.association();
    Attribute owning = association == null ? null : association.owningSide();
    for (Annotation annotation : (owning == null ? collection : owning).annotations()) {
      List<Annotation> columns = annotation.list("joinColumns", Annotation.class);
      columns.addAll(annotation.list("inverseJoinColumns", Annotation.class));
      columns.add(annotation);
      for (Annotation column : columns) {
        if (ColumnNames.matches(column.text("name"), name)) {
          return true;
        }
      }
    }
    String folded = ColumnNames.fold(name);
    return folded.startsWith(ColumnNames.fold(collection.name()))
        || folded.startsWith(ColumnNames.fold(collection.owner().toString()) + "id");
  }
}
