package dev.jpalint.internal.read;

import dev.jpalint.internal.config.Globs;
import dev.jpalint.internal.model.BasicTypes;
import dev.jpalint.internal.model.Converter;
import dev.jpalint.internal.model.Converters;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Annotations;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.settings.PersistenceUnit;
import dev.jpalint.internal.read.files.ClassContainer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Finds auto-applied converters and registered types. A provider finds them by scanning the whole
 * application, while a compile may hold a single file, so some have to be searched for.
 */
final class ConverterFinder implements Converters {
  /** Where projects tend to keep converters, beside or below the package of a type. */
  private static final List<String> USUAL_PACKAGES = List.of("converter", "converters", "convert");

  private final Classes classes;
  private final List<PersistenceUnit> units;
  private final Globs declaredByUser;
  private final List<Converter> autoApplied = new ArrayList<>();
  private final Set<String> registeredTypes = new HashSet<>();
  private final Set<Object> searched = new HashSet<>();
  private final Set<JavaClass> seen = new HashSet<>();
  private boolean unitsSearched;

  /** Starts from the classes in the compile, and from those that the options name. */
  ConverterFinder(
      Classes classes,
      List<JavaClass> inView,
      List<PersistenceUnit> units,
      List<String> declaredByUser) {
    this.classes = classes;
    this.units = units;
    this.declaredByUser = new Globs(declaredByUser);
    for (JavaClass javaClass : inView) {
      consider(javaClass);
    }
    for (String name : declaredByUser) {
      JavaClass javaClass = classes.find(name);
      if (javaClass != null) {
        add(JavaType.of(javaClass));
      }
    }
  }

  private void consider(@Nullable JavaClass javaClass) {
    if (javaClass != null && seen.add(javaClass)) {
      Annotation converter = javaClass.annotations().get(Jpa.CONVERTER);
      if (converter != null && (converter.flag("autoApply", false) || !converter.isResolved())) {
        add(JavaType.of(javaClass));
      }
      register(javaClass.annotations());
      register(javaClass.packageAnnotations());
    }
  }

  private void add(JavaType converterClass) {
    Converter converter = named(converterClass);
    if (converter.attributeType().isKnown()) {
      autoApplied.add(converter);
    } else if (!converterClass.hasKnownSupertypes()) {
      // The base class that says which argument is converted is missing, so it may be any of them.
      for (JavaType supertype : converterClass.withSupertypes()) {
        for (JavaType argument : supertype.arguments()) {
          registeredTypes.add(argument.name());
        }
      }
    }
  }

  /** A registration may apply a converter to another type than the one that it converts. */
  private void add(JavaType converterClass, @Nullable JavaType domainType) {
    if (domainType == null || domainType.is("void")) {
      add(converterClass);
    } else {
      autoApplied.add(
          new Converter(converterClass, domainType, named(converterClass).columnType(), false));
    }
  }

  private void register(Annotations annotations) {
    if (!annotations.hasAny(Library.HIBERNATE)) {
      return;
    }
    for (Annotation annotation : annotations) {
      JavaType converter =
          annotation.is(Hibernate.CONVERTER_REGISTRATION)
              ? annotation.classValue("converter")
              : null;
      if (converter != null && annotation.flag("autoApply", true)) {
        add(converter, annotation.classValue("domainType"));
      }
      boolean registers =
          annotation.is(Hibernate.TYPE_REGISTRATION)
              || annotation.is(Hibernate.JAVA_TYPE_REGISTRATION)
              || annotation.is(Hibernate.COMPOSITE_TYPE_REGISTRATION)
              || annotation.is(Hibernate.EMBEDDABLE_INSTANTIATOR_REGISTRATION)
              || annotation.is(Hibernate.TYPE_DEF);
      for (String element :
          List.of("basicClass", "javaType", "embeddableClass", "defaultForType")) {
        JavaType type = registers ? annotation.classValue(element) : null;
        if (type != null) {
          registeredTypes.add(type.name());
        }
      }
    }
  }

  @Override
  public Converter named(JavaType converterClass) {
    for (JavaType supertype : converterClass.withSupertypes()) {
      if (isConverterInterface(supertype) && supertype.arguments().size() == 2) {
        return new Converter(
            converterClass,
            supertype.arguments().get(0),
            supertype.arguments().get(1),
            isTypedByBase(converterClass));
      }
    }
    return new Converter(converterClass, JavaType.unresolved("?"), JavaType.unresolved("?"), false);
  }

  private static boolean isConverterInterface(JavaType type) {
    return type.is(Libraries.JAKARTA + ".AttributeConverter")
        || type.is(Libraries.JAVAX + ".AttributeConverter");
  }

  private static boolean isTypedByBase(JavaType converterClass) {
    JavaClass javaClass = converterClass.declaration();
    for (; javaClass != null; javaClass = javaClass.parent()) {
      for (JavaType implemented : javaClass.interfaces()) {
        if (isConverterInterface(implemented) && !implemented.isRaw()) {
          return implemented.arguments().get(0).isVariable();
        }
      }
    }
    return false;
  }

  @Override
  public @Nullable Converter autoApplied(JavaType type) {
    Converter ofSupertype = null;
    for (int i = 0; i < autoApplied.size(); i++) {
      Converter converter = autoApplied.get(i);
      JavaType converted = converter.attributeType();
      if (converted.boxedName().equals(type.boxedName())) {
        if (argumentsFit(converted, type)) {
          return converter;
        }
      } else if (ofSupertype == null && !converted.isEnum() && !BasicTypes.contains(type)) {
        JavaType seenAs = type.asSupertype(converted.name());
        ofSupertype = seenAs != null && argumentsFit(converted, seenAs) ? converter : null;
      }
    }
    return ofSupertype;
  }

  private static boolean argumentsFit(JavaType converted, JavaType type) {
    for (int i = 0; i < Math.min(converted.arguments().size(), type.arguments().size()); i++) {
      JavaType wanted = converted.arguments().get(i);
      JavaType given = type.arguments().get(i);
      if (wanted.isKnown()
          && given.isKnown()
          && !wanted.is("java.lang.Object")
          && !given.isSubtypeOf(wanted.name())) {
        return false;
      }
    }
    return true;
  }

  @Override
  public @Nullable Converter search(JavaType type, JavaClass user) {
    Converter converter = autoApplied(type);
    if (converter != null) {
      return converter;
    }
    searchUnits();
    Path classOutput = classes.compilation().files().classOutput();
    if (classOutput != null) {
      searchIn(classOutput);
    }
    searchAround(user);
    searchAround(type);
    return autoApplied(type);
  }

  /** Looking up a class makes javac compile its source, so this waits until it is needed. */
  private void searchUnits() {
    if (!unitsSearched) {
      unitsSearched = true;
      for (PersistenceUnit unit : units) {
        for (String name : unit.classes()) {
          consider(classes.find(name));
        }
      }
    }
  }

  private void searchAround(JavaType type) {
    JavaClass javaClass = type.declaration();
    if (javaClass != null && Libraries.of(type.name()) != Library.JDK) {
      searchAround(javaClass);
    }
    for (JavaType argument : type.arguments()) {
      searchAround(argument);
    }
  }

  /**
   * Searches the packages near a class, and the jars or folders that hold it and its superclasses.
   */
  private void searchAround(JavaClass javaClass) {
    if (!searched.add(javaClass)) {
      return;
    }
    String packageName = javaClass.packageName();
    searchPackage(packageName);
    for (String base = packageName;
        !base.isEmpty();
        base = base.substring(0, Math.max(0, base.lastIndexOf('.')))) {
      for (String usual : USUAL_PACKAGES) {
        searchPackage(base + "." + usual);
      }
    }
    for (JavaClass layer : javaClass.lineage()) {
      if (!layer.isChecked() && Libraries.of(layer.qualifiedName()) != Library.JDK) {

        ClassContainer container =
            ClassContainer.holding(
                ((ElementClass) layer).internalName() + ".class", classes.compilation().files());
        if (container != null) {
          searchIn(container.location());
        }
      }
    }
  }

  private void searchPackage(String name) {
    if (searched.add(name)) {
      for (Element element : classes.classesIn(name)) {
        if (element instanceof TypeElement type && !classes.isRoot(type)) {
          for (JavaClass mapped : MappedClasses.within(type, classes, false)) {
            consider(mapped);
          }
        }
      }
    }
  }

  private void searchIn(Path container) {
    if (searched.add(container)) {
      for (String name :
          classes.classFiles().classesMentioning("persistence/Converter;", container)) {
        consider(classes.find(name));
      }
    }
  }

  @Override
  public boolean isRegistered(JavaType type, JavaClass user) {
    consider(user);
    return registeredTypes.contains(type.name()) || declaredByUser.match(type.name());
  }
}
