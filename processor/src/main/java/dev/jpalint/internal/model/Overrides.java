package dev.jpalint.internal.model;

import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.AnnotationName;
import dev.jpalint.internal.model.code.Declaration;
import dev.jpalint.internal.model.code.Jpa;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@code @AttributeOverride}, {@code @AssociationOverride} and {@code @Convert} annotations
 * that apply at one point of a mapping, with their paths made relative to that point. For example,
 * an override of {@code address.city} has the path {@code city} at {@code address}. The outermost
 * override wins.
 */
final class Overrides {
  static final Overrides NONE = new Overrides(List.of());

  /** One override, and the declaration that carries it. */
  record Entry(String path, Annotation annotation, Declaration site) {}

  private static final List<AnnotationName> KINDS =
      List.of(Jpa.CONVERT, Jpa.ATTRIBUTE_OVERRIDE, Jpa.ASSOCIATION_OVERRIDE);

  private final List<Entry> entries;

  private Overrides(List<Entry> entries) {
    this.entries = entries;
  }

  /** These overrides, followed by those on a declaration, which have lower precedence. */
  Overrides and(Declaration site) {
    if (!site.annotations().hasAny(KINDS)) {
      return this;
    }
    List<Entry> joined = new ArrayList<>(entries);
    for (Annotation annotation : site.annotations()) {
      if (annotation.isAnyOf(KINDS)) {
        String element = annotation.is(Jpa.CONVERT) ? "attributeName" : "name";
        joined.add(new Entry(annotation.text(element, ""), annotation, site));
      }
    }
    return new Overrides(joined);
  }

  /** The overrides that apply inside the named attribute, or inside a map's {@code key}. */
  Overrides into(String name) {
    if (entries.isEmpty()) {
      return this;
    }
    List<Entry> inner = new ArrayList<>();
    for (Entry entry : entries) {
      String rest = after(name, entry.path());
      if (rest != null) {
        inner.add(new Entry(rest, entry.annotation(), entry.site()));
      }
    }
    return new Overrides(inner);
  }

  /**
   * The overrides of a collection's elements. Their paths may start with {@code value} or {@code
   * element}, but need not.
   */
  Overrides intoElements() {
    if (entries.isEmpty()) {
      return this;
    }
    List<Entry> inner = new ArrayList<>(entries);
    inner.addAll(into("value").entries);
    inner.addAll(into("element").entries);
    return new Overrides(inner);
  }

  /**
   * The winning override of the given kind that applies to this point itself, not to a part of it.
   */
  @Nullable Entry here(AnnotationName annotationName) {
    for (Entry entry : entries) {
      if (entry.path().isEmpty() && entry.annotation().is(annotationName)) {
        return entry;
      }
    }
    return null;
  }

  private static @Nullable String after(String name, String path) {
    if (path.equals(name)) {
      return "";
    }
    return path.startsWith(name + ".") ? path.substring(name.length() + 1) : null;
  }
}
