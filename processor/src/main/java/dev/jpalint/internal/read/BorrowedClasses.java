package dev.jpalint.internal.read;

import dev.jpalint.internal.config.Config;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.AnnotationType;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.model.settings.Settings;
import dev.jpalint.internal.provider.Borrower;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the classes that carry JPA's annotations for a {@link Borrower}, and not for a provider.
 */
final class BorrowedClasses {
  private static final Pattern PROVIDER_SETTING =
      Pattern.compile("((spring\\.)?jpa|hibernate|eclipselink|quarkus\\.hibernate-orm)\\..*");

  private final Classes classes;
  private final Settings settings;
  private final boolean checksAll;
  private final Map<JavaClass, Borrower> leftOut = new LinkedHashMap<>();

  /** The library that stores the whole module; null if there is none, or a provider beside it. */
  private final @Nullable Borrower ofModule;

  BorrowedClasses(Classes classes, Config config, Settings settings, List<JavaClass> mapped) {
    this.classes = classes;
    this.settings = settings;
    this.checksAll = config.providers() != null;
    this.ofModule = checksAll || mapped.isEmpty() || hasProvider() ? null : library();
  }

  /** Takes the borrowed classes out of the list, and out of those that get findings. */
  void removeFrom(List<JavaClass> mapped) {
    for (JavaClass javaClass : mapped) {
      Borrower borrower = borrowerOf(javaClass);
      if (borrower != null) {
        leftOut.put(javaClass, borrower);
        ((ElementClass) javaClass).leaveUnchecked();
      }
    }
    mapped.removeIf(leftOut::containsKey);
  }

  Map<JavaClass, Borrower> leftOut() {
    return Collections.unmodifiableMap(leftOut);
  }

  /** The library that stores a class; null if a provider does, perhaps beside that library. */
  @Nullable Borrower borrowerOf(JavaClass javaClass) {
    if (checksAll) {
      return null;
    }
    List<AnnotationType> annotations = annotationsOf(javaClass);
    Borrower marked = markedBy(annotations);
    Borrower borrower = marked == null ? ofModule : marked;
    return borrower == null || isForProvider(javaClass, annotations) ? null : borrower;
  }

  private boolean isForProvider(JavaClass javaClass, List<AnnotationType> annotations) {
    return annotations.stream()
            .map(AnnotationType::library)
            .anyMatch(library -> library == Library.HIBERNATE || library == Library.ECLIPSELINK)
        || javaClass.annotations().isFromXml()
        || settings.units().stream()
            .anyMatch(unit -> unit.classes().contains(javaClass.qualifiedName()));
  }

  private boolean hasProvider() {
    return classes.compilation().buildFacts().provider() != null
        || !settings.units().isEmpty()
        || Borrower.pointsToProvider(new CompileClassPath(classes))
        || settings.deployments().stream()
            .flatMap(deployment -> deployment.settings().stream())
            .anyMatch(setting -> PROVIDER_SETTING.matcher(setting.key()).matches());
  }

  private @Nullable Borrower library() {
    Borrower inBuild = classes.compilation().buildFacts().borrower();
    return inBuild == null ? Borrower.on(new CompileClassPath(classes)) : inBuild;
  }

  private static @Nullable Borrower markedBy(List<AnnotationType> annotations) {
    for (AnnotationType type : annotations) {
      Borrower borrower =
          type.library() == Library.OTHER ? Borrower.ofAnnotationsIn(type.packageName()) : null;
      if (borrower != null) {
        return borrower;
      }
    }
    return null;
  }

  /** The annotations on a class, its superclasses and their members. */
  private static List<AnnotationType> annotationsOf(JavaClass javaClass) {
    List<AnnotationType> types = new ArrayList<>();
    for (JavaClass declaring : javaClass.withSuperclasses()) {
      for (Annotation annotation : declaring.annotations()) {
        types.add(annotation.type());
      }
      for (Member member : declaring.annotatedMembers()) {
        for (Annotation annotation : member.annotations()) {
          types.add(annotation.type());
        }
      }
    }
    return types;
  }
}
