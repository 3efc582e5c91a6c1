package dev.jpalint.internal.read.lombok;

import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Annotations;
import dev.jpalint.internal.model.code.Declaration;
import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.code.Marker;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.model.code.Method;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Lombok's annotations, and what they mean wherever they stand. */
public final class Lombok {
  /** The names that a wildcard import may bring in. */
  public static final Set<String> NAMES =
      Set.of(
          "lombok.AccessLevel",
          "lombok.AllArgsConstructor",
          "lombok.Builder",
          "lombok.Data",
          "lombok.EqualsAndHashCode",
          "lombok.Getter",
          "lombok.NoArgsConstructor",
          "lombok.NonNull",
          "lombok.RequiredArgsConstructor",
          "lombok.Setter",
          "lombok.Singular",
          "lombok.ToString",
          "lombok.Value",
          "lombok.With",
          "lombok.experimental.Accessors",
          "lombok.experimental.FieldDefaults",
          "lombok.experimental.NonFinal",
          "lombok.experimental.SuperBuilder",
          "lombok.experimental.Tolerate");

  static final Marker ALL_ARGS = Library.LOMBOK.marker("AllArgsConstructor");
  static final Marker BUILDER = Library.LOMBOK.marker("Builder");
  public static final Marker BUILDER_DEFAULT = Library.LOMBOK.marker("Builder.Default");
  static final Marker DATA = Library.LOMBOK.marker("Data");
  static final Marker EQUALS = Library.LOMBOK.marker("EqualsAndHashCode");
  static final Marker FIELD_DEFAULTS = Library.LOMBOK.marker("FieldDefaults");
  public static final Marker GENERATED = Library.LOMBOK.marker("Generated");
  static final Marker GETTER = Library.LOMBOK.marker("Getter");
  static final Marker NO_ARGS = Library.LOMBOK.marker("NoArgsConstructor");
  static final Marker NON_FINAL = Library.LOMBOK.marker("NonFinal");
  static final Marker NON_NULL = Library.LOMBOK.marker("NonNull");
  static final Marker REQUIRED_ARGS = Library.LOMBOK.marker("RequiredArgsConstructor");
  static final Marker SETTER = Library.LOMBOK.marker("Setter");
  static final Marker SUPER_BUILDER = Library.LOMBOK.marker("SuperBuilder");
  static final Marker TO_STRING = Library.LOMBOK.marker("ToString");
  static final Marker TOLERATE = Library.LOMBOK.marker("Tolerate");
  static final Marker VALUE = Library.LOMBOK.marker("Value");

  private Lombok() {}

  /** The modifiers of a class, which {@code @Value} makes final. */
  public static Set<Modifier> classModifiers(Set<Modifier> written, Annotations annotations) {
    return annotations.hasAny(Library.LOMBOK)
            && annotations.has(VALUE)
            && !annotations.has(NON_FINAL)
        ? with(written, Modifier.FINAL)
        : written;
  }

  static Set<Modifier> with(Set<Modifier> modifiers, Modifier added) {
    Set<Modifier> all = EnumSet.of(added);
    all.addAll(modifiers);
    return all;
  }

  /** The annotation on a field or, failing that, on its class. */
  static @Nullable Annotation nearest(Field field, Marker marker) {
    return (field.has(marker) ? field : field.owner()).annotations().get(marker);
  }

  static String level(@Nullable Annotation annotation, String element) {
    return annotation == null ? "PUBLIC" : annotation.text(element, "PUBLIC");
  }

  /** A method that the compiler has not seen, with an access level such as {@code PROTECTED}. */
  static Method generate(
      String name, String level, JavaType type, List<JavaType> parameters, Declaration origin) {
    Set<Modifier> modifiers =
        switch (level) {
          case "PUBLIC", "PROTECTED", "PRIVATE" -> Set.of(Modifier.valueOf(level));
          default -> Set.of();
        };
    return new Method(
        new Member.Header(origin.owner(), name, modifiers, Annotations.NONE, type, null),
        parameters,
        origin);
  }
}
