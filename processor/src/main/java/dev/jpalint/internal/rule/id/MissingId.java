package dev.jpalint.internal.rule.id;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.AttributeKind;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.code.AnnotationName;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.provider.IdHarms;
import dev.jpalint.internal.rule.EntityRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;

/**
 * Reports a root entity that has no id. A provider needs the id to tell the rows of an entity
 * apart.
 */
@AutoService(Rule.class)
public final class MissingId extends EntityRule {
  private static final AnnotationName PRIMARY_KEY = Library.ECLIPSELINK.annotation("PrimaryKey");
  private static final AnnotationName SPRING_ID = Library.SPRING_DATA.annotation("Id");

  public MissingId() {
    super(Kind.BROKEN, Preset.RECOMMENDED);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of("InvalidEntityType");
  }

  @Override
  protected void check(Entity entity, Findings findings) {
    if (entity.isRoot()
        && entity.id().attributes().isEmpty()
        && entity.isComplete()
        && entity.findInMappedClasses(PRIMARY_KEY) == null
        && !hasMisplacedId(entity)
        && !isMappedInUnreadXml(entity)) {
      findings.add(entity, "has no id", IdHarms.NO_ID, fix(entity));
    }
  }

  /** Whether the entity has an id annotation that does not take effect. Other rules report why. */
  private static boolean hasMisplacedId(Entity entity) {
    for (JavaClass javaClass : entity.javaClass().withSuperclasses()) {
      for (Member member : javaClass.members()) {
        if (member.hasIdAnnotation() || member.has(SPRING_ID)) {
          return true;
        }
      }
    }
    for (Attribute attribute : entity.attributes()) {
      for (Attribute part : attribute.value().parts()) {
        if (part.has(Jpa.ID)) {
          return true;
        }
      }
    }
    return false;
  }

  private static Fix fix(Entity entity) {
    for (Entity subclass : entity.subclasses()) {
      for (Attribute attribute : subclass.attributes()) {
        if (attribute.isId()) {
          return Fix.advice(
              "move "
                  + attribute
                  + " up into "
                  + entity
                  + ", or make "
                  + entity
                  + " a @MappedSuperclass");
        }
      }
    }
    if (entity.id().idClass() != null) {
      return Fix.advice("add @Id to each attribute that the @IdClass repeats");
    }
    for (Attribute attribute : entity.attributes()) {
      if (attribute.has(Jpa.GENERATED_VALUE) || attribute.name().equals("id")) {
        Jpa id = attribute.kind() == AttributeKind.EMBEDDED ? Jpa.EMBEDDED_ID : Jpa.ID;
        String advice = "add " + id + " to " + attribute;
        return attribute.member().owner() == entity.javaClass() && !attribute.has(Jpa.EMBEDDED)
            ? Fix.unsafe(advice, new Change.AddAnnotation(attribute.member(), id))
            : Fix.advice(advice);
      }
    }
    return Fix.advice("add @Id @GeneratedValue Long id");
  }

  /**
   * Whether a mapping file that jpalint does not read may map the entity or one of its
   * superclasses. Such a file may declare the id.
   */
  private static boolean isMappedInUnreadXml(Entity entity) {
    for (JavaClass javaClass : entity.javaClass().withSuperclasses()) {
      if (entity.model().moduleLookup().mapsInXml(javaClass)) {
        return true;
      }
    }
    return false;
  }
}
