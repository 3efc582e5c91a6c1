package dev.jpalint.internal.rule.association;

import static dev.jpalint.internal.model.Provider.ECLIPSELINK;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Wording;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Container;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.ManagedType;
import dev.jpalint.internal.model.Nature;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.Value;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;
import dev.jpalint.internal.rule.Kind;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.internal.rule.TypeRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some annotations name attributes in strings, which the compiler does not check. */
@AutoService(Rule.class)
public final class UnknownAttribute extends TypeRule {
  private static final Harm NO_START = Harm.onAll(Harm.NO_START);
  private static final Harm IGNORED = Harm.onAll("silently ignores it");

  public UnknownAttribute() {
    super(Kind.BROKEN, Preset.RECOMMENDED);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of("AnnotationTypeMismatch", "InvalidAssociationTarget");
  }

  @Override
  protected void check(ManagedType type, Findings findings) {
    if (type instanceof Entity entity) {
      checkClass(entity, findings);
    }
    checkAll(type.structuredAttributes(), findings);
  }

  private static void checkClass(Entity entity, Findings findings) {
    for (Annotation annotation : entity.annotations()) {
      String path = overriddenPath(annotation);
      Gap gap = path == null ? null : Gap.inEntityOrId(entity, path);
      if (path != null && gap != null) {
        findings.add(entity, fault(annotation, path, entity), IGNORED, Fix.advice(gap.advice()));
      } else if (annotation.is(Jpa.NAMED_ENTITY_GRAPH)) {
        new EntityGraph(entity, annotation, findings).check();
      }
    }
  }

  private static void checkAll(List<Attribute> attributes, Findings findings) {
    for (Attribute attribute : attributes) {
      if (attribute.nature() == Nature.EMBEDDED || attribute.nature().isPlural()) {
        for (Annotation annotation : attribute.annotations()) {
          check(attribute, annotation, findings);
        }
        for (Value value : attribute.values()) {
          checkAll(value.parts(), findings);
        }
      }
    }
  }

  private static void check(Attribute attribute, Annotation annotation, Findings findings) {
    String path = overriddenPath(annotation);
    Gap gap = path == null ? null : Gap.below(attribute, path);
    if (path != null && gap != null) {
      Object embeddable =
          gap.before().startsWith("key.") && attribute.key() != null
              ? attribute.key().type()
              : attribute.value().type();
      findings.add(
          attribute,
          fault(annotation, path, embeddable),
          harmOfOverride(attribute),
          Fix.advice(gap.advice()));
    } else if (path != null) {
      checkSort(attribute, annotation, path, findings);
    } else if (annotation.is(Jpa.MAP_KEY) && attribute.container() == Container.MAP) {
      checkMapKey(attribute, annotation, findings);
    } else if (annotation.is(Jpa.ORDER_BY) && attribute.nature().isPlural()) {
      Ordering.check(attribute, annotation, findings);
    }
  }

  private static @Nullable String overriddenPath(Annotation annotation) {
    if (annotation.is(Jpa.ATTRIBUTE_OVERRIDE) || annotation.is(Jpa.ASSOCIATION_OVERRIDE)) {
      return annotation.text("name");
    }
    return annotation.is(Jpa.CONVERT) ? annotation.text("attributeName") : null;
  }

  private static Harm harmOfOverride(Attribute attribute) {
    return attribute.nature().isPlural() ? IGNORED : IGNORED.and(Harm.NO_START, ECLIPSELINK);
  }

  /** Each override sees only its own sort of attribute. */
  private static void checkSort(
      Attribute attribute, Annotation override, String path, Findings findings) {
    Attribute part = attribute.isPartOfId() ? null : attribute.value().part(path);
    boolean ofColumn = override.is(Jpa.ATTRIBUTE_OVERRIDE);
    if (part != null
        && (ofColumn
            ? part.nature().isToOne()
            : override.is(Jpa.ASSOCIATION_OVERRIDE)
                && part.nature() == Nature.BASIC
                && part.value().storage() == Storage.BASIC)) {
      findings.add(
          attribute,
          "names "
              + Wording.quote(path)
              + " in "
              + override
              + ", which is "
              + (ofColumn ? "an" : "no")
              + " association",
          harmOfOverride(attribute),
          Fix.advice("use " + (ofColumn ? Jpa.ASSOCIATION_OVERRIDE : Jpa.ATTRIBUTE_OVERRIDE)));
    }
  }

  private static void checkMapKey(Attribute attribute, Annotation mapKey, Findings findings) {
    String path = mapKey.text("name");
    Gap gap = path == null ? null : inElements(attribute, path);
    if (path == null || gap == null) {
      return;
    }
    String likely = gap.likelyPath();
    findings.add(
        attribute,
        fault(mapKey, path, attribute.value().type()),
        NO_START,
        likely == null
            ? Fix.advice(gap.advice())
            : Fix.safe(
                gap.advice(),
                new Change.SetElement(attribute.member(), Jpa.MAP_KEY, "name", likely)));
  }

  static @Nullable Gap inElements(Attribute attribute, String path) {
    Entity target = attribute.model().entity(attribute.value().type().declaration());
    return target == null ? Gap.below(attribute, path) : Gap.inEntityOrId(target, path);
  }

  static String fault(Annotation annotation, String path, Object holder) {
    return "names "
        + Wording.quote(path)
        + " in "
        + annotation
        + ", which is no attribute of "
        + holder;
  }
}
