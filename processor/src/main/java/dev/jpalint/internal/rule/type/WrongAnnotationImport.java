package dev.jpalint.internal.rule.type;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.ManagedType;
import dev.jpalint.internal.model.MappingAnnotations;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.AnnotationType;
import dev.jpalint.internal.model.code.Declaration;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.provider.IdHarms;
import dev.jpalint.internal.provider.MemberHarms;
import dev.jpalint.internal.provider.TypeHarms;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.internal.rule.TypeRule;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reports an annotation that has the right name but comes from the wrong package. It compiles, but
 * the provider never reads it.
 */
@AutoService(Rule.class)
public final class WrongAnnotationImport extends TypeRule {
  private static final List<Jpa> ROLES = List.of(Jpa.ENTITY, Jpa.MAPPED_SUPERCLASS, Jpa.EMBEDDABLE);
  private static final List<String> LOOK_ALIKES =
      List.of("Column", "Id", "Table", "Transient", "Version");

  public WrongAnnotationImport() {
    super(Kind.BROKEN, Preset.RECOMMENDED);
  }

  @Override
  protected List<ManagedType> subjects(Model model) {
    String apiPackage = model.platform().apiPackage();
    for (AnnotationType annotationType : model.project().annotationTypes()) {
      boolean isJpa = annotationType.library() == Library.JPA;
      apiPackage = apiPackage == null && isJpa ? annotationType.packageName() : apiPackage;
      if (isJpa ? !annotationType.packageName().equals(apiPackage) : isLookAlike(annotationType)) {
        return model.types();
      }
    }
    return List.of();
  }

  @Override
  protected void check(ManagedType type, Findings findings) {
    Annotation role = roleOf(type, findings.platform().apiPackage());
    if (role == null || !type.javaClass().isChecked()) {
      return;
    }
    String apiPackage =
        Objects.requireNonNullElse(findings.platform().apiPackage(), role.type().packageName());
    if (!role.type().packageName().equals(apiPackage)) {
      findings.add(
          type,
          "is mapped with " + role.type().packageName(),
          TypeHarms.wrongNamespace(apiPackage),
          Fix.advice(
              "replace " + role.type().packageName() + " with " + apiPackage + " in the imports"));
      return;
    }
    check(type, type.javaClass(), apiPackage, findings);
    for (Member member : type.javaClass().annotatedMembers()) {
      check(type, member, apiPackage, findings);
    }
  }

  /**
   * Returns the annotation that makes the class a managed type. If there are several, it prefers
   * one from the package that the provider reads.
   */
  private static @Nullable Annotation roleOf(ManagedType type, @Nullable String apiPackage) {
    Annotation role = null;
    for (Jpa annotationName : ROLES) {
      for (Annotation annotation : type.annotations().all(annotationName)) {
        if (!annotation.isFromXml()
            && (role == null || annotation.type().packageName().equals(apiPackage))) {
          role = annotation;
        }
      }
    }
    return role;
  }

  private static void check(
      ManagedType type, Declaration declaration, String apiPackage, Findings findings) {
    for (Annotation annotation : declaration.annotations()) {
      AnnotationType annotationType = annotation.type();
      boolean isJpa = annotationType.library() == Library.JPA;
      boolean suspect =
          isJpa
              ? !annotation.isFromXml() && !annotationType.packageName().startsWith(apiPackage)
              : isLookAlike(annotationType);
      if (suspect && !hasJpaEquivalent(declaration, annotationType.simpleName(), apiPackage)) {
        Harm harm =
            isJpa
                ? harmOfNamespace(type, declaration, annotation, apiPackage)
                : harmOfLookAlike(type, declaration, annotationType.simpleName());
        String advice = "import " + apiPackage + "." + annotationType.simpleName() + " instead";
        Change change = new Change.MoveAnnotation(declaration, annotationType, apiPackage);
        boolean canFixAutomatically = isJpa || annotation.elements().isEmpty();
        findings.add(
            declaration,
            "has the " + annotation + " of " + annotationType.packageName(),
            harm,
            canFixAutomatically
                ? new Fix(advice, List.of(change), annotationType.simpleName().equals("Id"))
                : Fix.advice(advice));
      }
    }
  }

  private static boolean isLookAlike(AnnotationType type) {
    return (type.library() == Library.SPRING_DATA || type.packageName().equals("java.beans"))
        && LOOK_ALIKES.contains(type.simpleName());
  }

  private static boolean hasJpaEquivalent(
      Declaration declaration, String simpleName, String apiPackage) {
    for (Annotation annotation : declaration.annotations()) {
      String name = annotation.type().simpleName();
      if (annotation.type().packageName().equals(apiPackage)
          && (name.equals(simpleName) || name.equals("Embedded" + simpleName))) {
        return true;
      }
    }
    return false;
  }

  private static Harm harmOfNamespace(
      ManagedType type, Declaration declaration, Annotation annotation, String apiPackage) {
    Attribute attribute =
        declaration instanceof Member member ? type.model().attributeOf(member) : null;
    if (attribute != null
        && attribute.association() != null
        && annotation.equals(attribute.mapping())
        && !attribute.value().type().isSerializable()
        && attribute.value().type().hasKnownSupertypes()) {
      return MemberHarms.ANNOTATION_NOT_READ.and(MemberHarms.UNSTORABLE_WITHOUT_ANNOTATION);
    }
    boolean isId = annotation.is(Jpa.ID) || annotation.is(Jpa.EMBEDDED_ID);
    return isId && !hasReadableId(type, apiPackage)
        ? IdHarms.ID_NOT_READ
        : MemberHarms.ANNOTATION_NOT_READ;
  }

  private static boolean hasReadableId(ManagedType type, String apiPackage) {
    for (JavaClass layer : type.javaClass().withSuperclasses()) {
      for (Member member : layer.annotatedMembers()) {
        if (hasJpaEquivalent(member, "Id", apiPackage)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * A class may be mapped for both Spring Data and JPA, so a look-alike annotation is a mistake
   * only if JPA needs an annotation that is missing.
   */
  private static Harm harmOfLookAlike(ManagedType type, Declaration declaration, String name) {
    if (name.equals("Id")) {
      return MappingAnnotations.leavesEntityWithoutId(type) ? IdHarms.ID_NOT_READ : Harm.NONE;
    }
    if (declaration instanceof Member member && !type.model().isPersistent(member)) {
      return Harm.NONE;
    }
    return switch (name) {
      case "Transient" ->
          declaration.annotations().hasAny(Library.JPA) ? Harm.NONE : MemberHarms.FOREIGN_TRANSIENT;
      case "Version" -> MemberHarms.FOREIGN_VERSION;
      default -> MemberHarms.ANNOTATION_NOT_READ;
    };
  }
}
