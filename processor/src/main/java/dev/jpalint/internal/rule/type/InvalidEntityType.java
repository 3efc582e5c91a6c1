package dev.jpalint.internal.rule.type;

import static dev.jpalint.internal.model.Provider.ECLIPSELINK;
import static dev.jpalint.internal.model.Provider.HIBERNATE_6;
import static dev.jpalint.internal.model.Provider.HIBERNATE_7;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.ManagedType;
import dev.jpalint.internal.model.Platform;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.settings.PersistenceUnit;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;
import dev.jpalint.internal.rule.Kind;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.internal.rule.TypeRule;

/** A provider must be able to create an entity and to set its fields, and a class has one role. */
@AutoService(Rule.class)
public final class InvalidEntityType extends TypeRule {
  private static final Harm NO_LOAD = Harm.onAll("throws when it loads one");
  private static final Harm NO_INSTANCE = NO_LOAD.and(Harm.NO_START, ECLIPSELINK);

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
          NO_INSTANCE,
          Fix.advice("make it static, or move it to a file of its own"));
    } else if (type instanceof Entity entity) {
      checkForm(entity, findings);
      checkRoles(entity, findings);
    } else if (type.has(Jpa.EMBEDDABLE) && type.has(Jpa.MAPPED_SUPERCLASS)) {
      findings.add(
          type,
          "is both @Embeddable and @MappedSuperclass",
          harmOfBothRoles(type),
          Fix.advice(
              "remove @MappedSuperclass, and move what subclasses inherit to a mapped superclass of its own"));
    }
  }

  /** Providers notice the second role only in a superclass, and Hibernate in a collection too. */
  private static Harm harmOfBothRoles(ManagedType type) {
    Harm harm = Harm.NONE;
    for (ManagedType other : type.model().types()) {
      if (other != type && other.javaClass().lineage().contains(type.javaClass())) {
        if (other instanceof Entity) {
          return Harm.on(Harm.NO_START, HIBERNATE_6, HIBERNATE_7, ECLIPSELINK);
        } else if (other.role() == ManagedType.Role.EMBEDDABLE && isScannedOrListed(other)) {
          harm =
              Harm.on(
                  Harm.NO_START + ", as it has the subclass " + other,
                  HIBERNATE_6,
                  HIBERNATE_7,
                  ECLIPSELINK);
        }
      }
    }
    for (Attribute use : type.uses()) {
      if (use.nature().isPlural() && use.entity() != null) {
        return harm.and(Harm.NO_START, HIBERNATE_6, HIBERNATE_7);
      }
    }
    return harm;
  }

  /** A provider that is handed only the entities never looks at an embeddable on its own. */
  private static boolean isScannedOrListed(ManagedType type) {
    for (PersistenceUnit unit : type.model().settings().units()) {
      if (!unit.excludesUnlisted() || unit.classes().contains(type.javaClass().qualifiedName())) {
        return true;
      }
    }
    return type.model().platform().framework() != Platform.Framework.UNKNOWN;
  }

  private static void checkForm(Entity entity, Findings findings) {
    switch (entity.javaClass().form()) {
      case ENUM ->
          findings.add(
              entity,
              "is an enum under @Entity",
              NO_INSTANCE,
              Fix.advice(
                  "remove @Entity, and map attributes of this type with @Enumerated(EnumType.STRING)"));
      case RECORD ->
          findings.add(
              entity,
              "is a record under @Entity, and its fields cannot be set",
              NO_LOAD,
              Fix.advice("make it a class; a record can only be an @Embeddable or a query result"));
      case INTERFACE -> {
        if (!entity.has(Hibernate.TUPLIZER)) {
          findings.add(
              entity,
              "is an interface under @Entity",
              NO_INSTANCE.and(Harm.NO_START, HIBERNATE_7),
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
          Harm.on(Harm.NO_START, HIBERNATE_6, HIBERNATE_7),
          Fix.advice("remove @Embeddable if it has a table of its own, and @Entity if not"));
    } else if (entity.has(Jpa.MAPPED_SUPERCLASS)) {
      findings.add(
          entity,
          "is both @Entity and @MappedSuperclass",
          Harm.onHibernate(
              entity.subclasses().isEmpty()
                  ? "does not take it for an entity, and throws on its first use"
                  : Harm.NO_START),
          Fix.advice("remove @MappedSuperclass if it has rows of its own, and @Entity if not"));
    }
    for (JavaClass above = entity.javaClass().parent();
        above != null && !above.has(Jpa.ENTITY);
        above = above.parent()) {
      if (above.has(Jpa.EMBEDDABLE) && !above.has(Jpa.MAPPED_SUPERCLASS)) {
        findings.add(
            entity,
            "extends the embeddable " + above.name(),
            Harm.onHibernate(Harm.NO_START).and("stores nothing of it", ECLIPSELINK),
            Fix.advice(
                "make "
                    + above.name()
                    + " a @MappedSuperclass, or hold it in an @Embedded attribute"));
      }
    }
  }
}
