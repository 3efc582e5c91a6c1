package dev.jpalint.internal.read;

import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Annotations;
import dev.jpalint.internal.model.code.Declaration;
import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.code.Marker;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.model.code.Method;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Adds to a class what its Lombok annotations generate. Where Lombok has run, the members are there
 * already and are only marked as generated, so the model is the same with or without it.
 */
final class Lombok {
  /** The names that a wildcard import may bring in. */
  static final Set<String> NAMES =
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

  private static final Marker ALL_ARGS = Library.LOMBOK.marker("AllArgsConstructor");
  private static final Marker BUILDER = Library.LOMBOK.marker("Builder");
  static final Marker BUILDER_DEFAULT = Library.LOMBOK.marker("Builder.Default");
  static final Marker DATA = Library.LOMBOK.marker("Data");
  private static final Marker EQUALS = Library.LOMBOK.marker("EqualsAndHashCode");
  private static final Marker FIELD_DEFAULTS = Library.LOMBOK.marker("FieldDefaults");
  private static final Marker GENERATED = Library.LOMBOK.marker("Generated");
  private static final Marker GETTER = Library.LOMBOK.marker("Getter");
  private static final Marker NO_ARGS = Library.LOMBOK.marker("NoArgsConstructor");
  private static final Marker NON_FINAL = Library.LOMBOK.marker("NonFinal");
  private static final Marker NON_NULL = Library.LOMBOK.marker("NonNull");
  private static final Marker REQUIRED_ARGS = Library.LOMBOK.marker("RequiredArgsConstructor");
  private static final Marker SETTER = Library.LOMBOK.marker("Setter");
  private static final Marker SUPER_BUILDER = Library.LOMBOK.marker("SuperBuilder");
  private static final Marker TO_STRING = Library.LOMBOK.marker("ToString");
  private static final Marker TOLERATE = Library.LOMBOK.marker("Tolerate");
  static final Marker VALUE = Library.LOMBOK.marker("Value");

  private final ElementClass owner;
  private final Members members;
  private final Classes classes;
  private final Map<String, Field> byAccessor = new HashMap<>();

  Lombok(ElementClass owner, Members members, Classes classes) {
    this.owner = owner;
    this.members = members;
    this.classes = classes;
  }

  static Set<Modifier> classModifiers(Set<Modifier> written, Annotations annotations) {
    return annotations.hasAny(Library.LOMBOK)
            && annotations.has(VALUE)
            && !annotations.has(NON_FINAL)
        ? with(written, Modifier.FINAL)
        : written;
  }

  private static Set<Modifier> with(Set<Modifier> modifiers, Modifier added) {
    Set<Modifier> all = EnumSet.of(added);
    all.addAll(modifiers);
    return all;
  }

  void complete() {
    members.fields().replaceAll(this::withDefaults);
    for (Field field : members.fields()) {
      LombokAccessors names = LombokAccessors.of(field, owner);
      byAccessor.putIfAbsent(names.getter(), field);
      byAccessor.putIfAbsent(names.setter(), field);
    }
    boolean madeMethods = markGenerated(members.methods());
    boolean madeConstructors = markGenerated(members.constructors());
    if (!madeMethods && !madeConstructors) {
      for (Field field : members.fields()) {
        addAccessors(field);
      }
      addObjectMethods();
      addConstructors();
    }
  }

  private Field withDefaults(Field field) {
    Annotation defaults = owner.annotations().get(FIELD_DEFAULTS);
    boolean makeFinal = owner.has(VALUE) || (defaults != null && defaults.flag("makeFinal", false));
    if (!makeFinal || field.is(Modifier.STATIC) || field.has(NON_FINAL)) {
      return field;
    }
    return new Field(
        field.header().withModifiers(with(field.modifiers(), Modifier.FINAL)), field.constant());
  }

  /** Marks the methods that Lombok has put in, and tells whether there are any. */
  private boolean markGenerated(List<Method> methods) {
    boolean found = false;
    for (int i = 0; i < methods.size(); i++) {
      Method method = methods.get(i);
      if (method.generatedFrom() == null && isInjected(method)) {
        methods.set(i, new Method(method.header(), method.parameters(), originOf(method)));
        found = true;
      }
    }
    return found;
  }

  private boolean isInjected(Method method) {
    return owner.hasSource() ? owner.source().isInjected(method) : method.has(GENERATED);
  }

  private Declaration originOf(Method method) {
    Field field = byAccessor.get(method.name());
    return field == null ? owner : field;
  }

  private void addAccessors(Field field) {
    if (field.is(Modifier.STATIC)) {
      return;
    }

    LombokAccessors names = LombokAccessors.of(field, owner);
    Annotation getter = nearest(field, GETTER);
    if (getter != null || owner.has(DATA) || owner.has(VALUE)) {
      add(names.getter(), level(getter, "value"), field.type(), List.of(), field);
    }
    Annotation setter = nearest(field, SETTER);
    if ((setter != null || owner.has(DATA)) && !field.is(Modifier.FINAL)) {
      add(
          names.setter(),
          level(setter, "value"),
          JavaType.primitive("void"),
          List.of(field.type()),
          field);
    }
  }

  /** The annotation on a field or, failing that, on its class. */
  static @Nullable Annotation nearest(Field field, Marker marker) {
    return (field.has(marker) ? field : field.owner()).annotations().get(marker);
  }

  private void addObjectMethods() {
    boolean all = owner.has(DATA) || owner.has(VALUE);
    if (all || owner.has(TO_STRING)) {
      add("toString", "PUBLIC", jdkType("java.lang.String"), List.of(), owner);
    }
    if ((all || owner.has(EQUALS)) && !declares("equals", 1) && !declares("hashCode", 0)) {
      add(
          "equals",
          "PUBLIC",
          JavaType.primitive("boolean"),
          List.of(jdkType("java.lang.Object")),
          owner);
      add("hashCode", "PUBLIC", JavaType.primitive("int"), List.of(), owner);
    }
  }

  private JavaType jdkType(String name) {
    return JavaType.of(Objects.requireNonNull(classes.find(name)));
  }

  private void addConstructors() {
    boolean explicit = owner.annotations().hasAny(List.of(NO_ARGS, REQUIRED_ARGS, ALL_ARGS));
    for (Method constructor : members.constructors()) {
      explicit |= constructor.generatedFrom() == null && !constructor.has(TOLERATE);
    }
    addConstructor(NO_ARGS, List.of());
    addConstructor(REQUIRED_ARGS, parameters(true));
    addConstructor(ALL_ARGS, parameters(false));
    if (owner.has(SUPER_BUILDER)) {
      addConstructor("PROTECTED", List.of(JavaType.unresolved(owner.name() + "Builder")));
    } else if (!explicit && owner.has(BUILDER)) {
      addConstructor("PACKAGE", parameters(false));
    } else if (!explicit) {
      addConstructor(VALUE, parameters(false));
      addConstructor(DATA, parameters(true));
    }
    if ((owner.has(DATA) || owner.has(VALUE)) && lacksExtraConstructor()) {
      addConstructor("PRIVATE", List.of());
    }
  }

  /** Whether {@code lombok.config} asks for a private constructor that the class has yet to get. */
  private boolean lacksExtraConstructor() {
    for (Method constructor : members.constructors()) {
      if (constructor.parameters().isEmpty()) {
        return false;
      }
    }
    return owner.superclass() == null
        && owner.lombokSetting("noArgsConstructor.extraPrivate").equals("true");
  }

  private List<JavaType> parameters(boolean requiredOnly) {
    List<JavaType> parameters = new ArrayList<>();
    for (Field field : members.fields()) {
      boolean isFinal = field.is(Modifier.FINAL);
      boolean required = (isFinal || field.has(NON_NULL)) && !hasInitializer(field);
      if (!field.is(Modifier.STATIC) && (required || !(requiredOnly || isFinal))) {
        parameters.add(field.type());
      }
    }
    return parameters;
  }

  private boolean hasInitializer(Field field) {
    return !field.has(BUILDER_DEFAULT) && field.initializer() != Field.Initializer.NONE;
  }

  private void addConstructor(Marker marker, List<JavaType> parameters) {
    Annotation annotation = owner.annotations().get(marker);
    if (annotation != null) {
      boolean behindFactory = annotation.has("staticName") || annotation.has("staticConstructor");
      addConstructor(behindFactory ? "PRIVATE" : level(annotation, "access"), parameters);
    }
  }

  private void addConstructor(String level, List<JavaType> parameters) {
    if (!level.equals("NONE")) {
      members.constructors().removeIf(Lombok::isDefaultConstructor);
      members
          .constructors()
          .add(method(Method.CONSTRUCTOR, level, JavaType.primitive("void"), parameters, owner));
    }
  }

  private static boolean isDefaultConstructor(Method constructor) {
    return constructor.generatedFrom() != null && constructor.header().handle() != null;
  }

  private static String level(@Nullable Annotation annotation, String element) {
    return annotation == null ? "PUBLIC" : annotation.text(element, "PUBLIC");
  }

  private boolean declares(String name, int parameterCount) {
    for (Method method : members.methods()) {
      if (method.name().equalsIgnoreCase(name)
          && method.parameters().size() == parameterCount
          && !method.has(TOLERATE)) {
        return true;
      }
    }
    return false;
  }

  private void add(
      String name, String level, JavaType type, List<JavaType> parameters, Declaration origin) {
    if (!level.equals("NONE") && !declares(name, parameters.size())) {
      members.methods().add(method(name, level, type, parameters, origin));
    }
  }

  private Method method(
      String name, String level, JavaType type, List<JavaType> parameters, Declaration origin) {
    Set<Modifier> modifiers =
        switch (level) {
          case "PUBLIC", "PROTECTED", "PRIVATE" -> Set.of(Modifier.valueOf(level));
          default -> Set.of();
        };
    return members.mapped(
        new Method(
            new Member.Header(owner, name, modifiers, Annotations.NONE, type, null),
            parameters,
            origin));
  }
}
