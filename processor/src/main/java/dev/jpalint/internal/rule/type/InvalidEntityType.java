package dev.jpalint.internal.rule.type;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Access;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.ManagedType;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Platform;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.settings.PersistenceUnit;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.provider.Trait;
import dev.jpalint.internal.provider.TypeHarms;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.internal.rule.TypeRule;
import java.util.List;

/**
 * Reports a managed type that a provider cannot instantiate or fill, such as an inner class or an
 * enum. Also reports a class that mixes the roles of entity, embeddable and mapped superclass.
 */
@AutoService(Rule.class)
public final class InvalidEntityType extends TypeRule {
  public InvalidEntityType() {
    super(Kind.BROKEN, Preset.RECOMMENDED);
  }

  @Override
  protected void check(ManagedType type, Findings findings) {
    JavaClass javaClass = type.javaClass();
    if (javaClass.isInner() && type.role() != ManagedType.Role.MAPPED_SUPERCLASS) {
      findings.add(
          type,
          "is an inner class, which cannot be created on its own",
          TypeHarms.INNER_CLASS_OR_ENUM,
          Fix.advice("make it static, or move it to a file of its own"));
    } else if (type instanceof Entity entity) {
      checkForm(entity, findings);
      checkRoles(entity, findings);
    } else if (javaClass.form() == JavaClass.Form.RECORD
        && isReadByField(type)
        && !type.hasInstantiator()) {
      findings.add(
          type,
          "is a record under @Embeddable",
          TypeHarms.RECORD_AS_EMBEDDABLE,
          Fix.advice("make it a class with a no-arg constructor"));
    } else if (type.has(Jpa.EMBEDDABLE) && type.has(Jpa.MAPPED_SUPERCLASS)) {
      findings.add(
          type,
          "is both @Embeddable and @MappedSuperclass",
          harmOfBothRoles(type),
          Fix.advice(
              "remove @MappedSuperclass, and move what subclasses inherit to a mapped superclass of its own"));
    }
  }

  /**
   * Whether the embeddable is used under field access. Under property access, a provider without
   * support for records finds no getter in one, and so never instantiates it.
   */
  private static boolean isReadByField(ManagedType embeddable) {
    return embeddable.embeddingAttributes().stream()
        .anyMatch(use -> use.effectiveAccess() == Access.FIELD);
  }

  /**
   * Providers notice the two roles only if the class has a subclass. Hibernate also notices them if
   * the class is used in a collection.
   */
  private static Harm harmOfBothRoles(ManagedType type) {
    Harm harm = Harm.NONE;
    for (ManagedType other : type.model().types()) {
      if (other != type && other.javaClass().withSuperclasses().contains(type.javaClass())) {
        if (other instanceof Entity) {
          return TypeHarms.TWO_ROLES_ABOVE_ENTITY;
        } else if (other.role() == ManagedType.Role.EMBEDDABLE && isScannedOrListed(other)) {
          harm = TypeHarms.twoRolesAboveEmbeddable(other.toString());
        }
      }
    }
    for (Attribute use : type.embeddingAttributes()) {
      if (use.kind().isPlural() && use.entity() != null) {
        return harm.and(TypeHarms.TWO_ROLES_IN_COLLECTION);
      }
    }
    return harm;
  }

  /**
   * Whether the provider finds the class by scanning or in the class list of a persistence unit. A
   * provider that is given only the entities never inspects an embeddable on its own.
   */
  private static boolean isScannedOrListed(ManagedType type) {
    for (PersistenceUnit unit : type.model().settings().units()) {
      if (scans(unit, type.model()) || unit.classes().contains(type.javaClass().qualifiedName())) {
        return true;
      }
    }
    return type.model().platform().framework() != Platform.Framework.UNKNOWN;
  }

  /**
   * Whether the provider looks for classes that a unit does not list. A unit that lists none shows
   * that a scanner is there, and what a scanner of the user's choice finds is not known.
   */
  private static boolean scans(PersistenceUnit unit, Model model) {
    if (unit.excludesUnlisted()) {
      return false;
    } else if (model.platform().includesEclipseLink() || unit.classes().isEmpty()) {
      return true;
    }
    return !model.platform().allHave(Trait.HAS_NO_SCANNER)
        && model.settings().of("hibernate.archive.scanner").isEmpty()
        && model.settings().of("hibernate.archive.autodetection").stream()
            .allMatch(
                setting ->
                    List.of(setting.value().strip().split("\\s*,\\s*", -1)).contains("class"));
  }

  private static void checkForm(Entity entity, Findings findings) {
    switch (entity.javaClass().form()) {
      case ENUM ->
          findings.add(
              entity,
              "is an enum under @Entity",
              TypeHarms.INNER_CLASS_OR_ENUM,
              Fix.advice(
                  "remove @Entity, and map attributes of this type with @Enumerated(EnumType.STRING)"));
      case RECORD ->
          findings.add(
              entity,
              "is a record under @Entity, and its fields cannot be set",
              TypeHarms.RECORD_AS_ENTITY,
              Fix.advice("make it a class; a record can only be an @Embeddable or a query result"));
      case INTERFACE -> {
        if (!entity.has(Hibernate.TUPLIZER)) {
          findings.add(
              entity,
              "is an interface under @Entity",
              TypeHarms.INTERFACE_AS_ENTITY,
              Fix.advice("move @Entity and the mapping to a class that implements it"));
        }
      }
      case CLASS -> {}
    }
  }

  private static void checkRoles(Entity entity, Findings findings) {
    if (entity.has(Jpa.EMBEDDABLE)) {
      findings.add(
          entity,
          "is both @Entity and @Embeddable",
          TypeHarms.ENTITY_AND_EMBEDDABLE,
          Fix.advice("remove @Embeddable if it has a table of its own, and @Entity if not"));
    } else if (entity.has(Jpa.MAPPED_SUPERCLASS)) {
      findings.add(
          entity,
          "is both @Entity and @MappedSuperclass",
          entity.subclasses().isEmpty()
              ? TypeHarms.ENTITY_AND_MAPPED_SUPERCLASS
              : TypeHarms.PARENT_ENTITY_AND_MAPPED_SUPERCLASS,
          Fix.advice("remove @MappedSuperclass if it has rows of its own, and @Entity if not"));
    }
    for (JavaClass superclass = entity.javaClass().parent();
        superclass != null && !superclass.has(Jpa.ENTITY);
        superclass = superclass.parent()) {
      if (superclass.has(Jpa.EMBEDDABLE) && !superclass.has(Jpa.MAPPED_SUPERCLASS)) {
        findings.add(
            entity,
            "extends the embeddable " + superclass.name(),
            TypeHarms.ENTITY_EXTENDS_EMBEDDABLE,
            Fix.advice(
                "make "
                    + superclass.name()
                    + " a @MappedSuperclass, or hold it in an @Embedded attribute"));
      }
    }
  }
}
