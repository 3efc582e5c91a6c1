package dev.jpalint.internal.rule.type;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.code.AnnotationName;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.provider.Effect;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.rule.EntityRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;

/**
 * Reports an updatable entity without {@code @Version}. The later of two concurrent edits then
 * silently overwrites the earlier one.
 */
@AutoService(Rule.class)
public final class MissingVersion extends EntityRule {
  private static final List<AnnotationName> EXEMPTING_ANNOTATIONS =
      List.of(
          Hibernate.IMMUTABLE,
          Hibernate.OPTIMISTIC_LOCKING,
          Hibernate.SUBSELECT,
          Hibernate.VIEW,
          Library.ECLIPSELINK.annotation("OptimisticLocking"),
          Library.ECLIPSELINK.annotation("ReadOnly"));

  public MissingVersion() {
    super(Kind.DESIGN, Preset.STRICT);
  }

  @Override
  protected void check(Entity root, Findings findings) {
    if (!root.isRoot() || !root.isComplete() || !root.isOrdinaryClass()) {
      return;
    }
    for (AnnotationName annotationName : EXEMPTING_ANNOTATIONS) {
      if (root.findInMappedClasses(annotationName) != null) {
        return;
      }
    }
    boolean mutable = false;
    for (Entity entity : root.withDescendants()) {
      for (Attribute attribute : entity.attributes()) {
        if (attribute.isVersion() || attribute.has(Library.SPRING_DATA.annotation("Version"))) {
          return;
        }
        mutable |= isUpdatable(attribute);
      }
    }
    if (mutable) {
      findings.add(
          root,
          "has no @Version",
          Harm.always(
              Effect.fragile("of two concurrent edits, the later silently overwrites the earlier")),
          Fix.advice("add @Version long version, and its column"));
    }
  }

  private static boolean isUpdatable(Attribute attribute) {
    Association association = attribute.association();
    if (association != null && !association.joinColumns().isEmpty()) {
      return !attribute.isId() && association.joinColumns().get(0).isUpdatable();
    }
    return !attribute.isId()
        && !attribute.has(Jpa.MAPS_ID)
        && !attribute.isFormula()
        && attribute.value().column().isUpdatable()
        && (association == null || association.isOwning());
  }
}
