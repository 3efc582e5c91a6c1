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

/** An annotation with the right name from the wrong package compiles, and is never read. */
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
    String api = model.platform().apiPackage();
    for (AnnotationType written : model.project().annotationTypes()) {
      boolean isJpa = written.library() == Library.JPA;
      api = api == null && isJpa ? written.packageName() : api;
      if (isJpa ? !written.packageName().equals(api) : isLookAlike(written)) {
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
    String api =
        Objects.requireNonNullElse(findings.platform().apiPackage(), role.type().packageName());
    if (!role.type().packageName().equals(api)) {
      findings.add(
          type,
          "is mapped with " + role.type().packageName(),
          TypeHarms.wrongNamespace(api),
          Fix.advice("replace " + role.type().packageName() + " with " + api + " in the imports"));
      return;
    }
    check(type, type.javaClass(), api, findings);
    for (Member member : type.javaClass().annotatedMembers()) {
      check(type, member, api, findings);
    }
  }

  /** The annotation that makes the class a managed type: of two, the one that is read. */
  private static @Nullable Annotation roleOf(ManagedType type, @Nullable String api) {
    Annotation role = null;
    for (Jpa annotationName : ROLES) {
      for (Annotation annotation : type.annotations().all(annotationName)) {
        if (!annotation.isFromXml()
            && (role == null || annotation.type().packageName().equals(api))) {
          role = annotation;
        }
      }
    }
    return role;
  }

  private static void check(
      ManagedType type, Declaration declaration, String api, Findings findings) {
    for (Annotation annotation : declaration.annotations()) {
      AnnotationType written = annotation.type();
      boolean isJpa = written.library() == Library.JPA;
      boolean suspect =
          isJpa
              ? !annotation.isFromXml() && !written.packageName().startsWith(api)
              : isLookAlike(written);
      if (suspect && !hasRightOne(declaration, written.simpleName(), api)) {
        Harm harm =
            isJpa
                ? harmOfNamespace(type, declaration, annotation, api)
                : harmOfLookAlike(type, declaration, written.simpleName());
        String advice = "import " + api + "." + written.simpleName() + " instead";
        Change change = new Change.MoveAnnotation(declaration, written, api);
        boolean isMechanical = isJpa || annotation.elements().isEmpty();
        findings.add(
            declaration,
            "has the " + annotation + " of " + written.packageName(),
            harm,
            isMechanical
                ? new Fix(advice, List.of(change), written.simpleName().equals("Id"))
                : Fix.advice(advice));
      }
    }
  }

  private static boolean isLookAlike(AnnotationType type) {
    return (type.library() == Library.SPRING_DATA || type.packageName().equals("java.beans"))
        && LOOK_ALIKES.contains(type.simpleName());
  }

  private static boolean hasRightOne(Declaration declaration, String simpleName, String api) {
    for (Annotation annotation : declaration.annotations()) {
      String name = annotation.type().simpleName();
      if (annotation.type().packageName().equals(api)
          && (name.equals(simpleName) || name.equals("Embedded" + simpleName))) {
        return true;
      }
    }
    return false;
  }

  private static Harm harmOfNamespace(
      ManagedType type, Declaration declaration, Annotation annotation, String api) {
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
    return isId && !hasReadableId(type, api)
        ? IdHarms.ID_NOT_READ
        : MemberHarms.ANNOTATION_NOT_READ;
  }

  private static boolean hasReadableId(ManagedType type, String api) {
    for (JavaClass layer : type.javaClass().withSuperclasses()) {
      for (Member member : layer.annotatedMembers()) {
        if (hasRightOne(member, "Id", api)) {
          return true;
        }
      }
    }
    return false;
  }

  /** A class may be mapped for Spring Data and for JPA, so only what JPA then lacks is a fault. */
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
