package dev.jpalint.internal.rule.id;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.code.Equality;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.provider.Effect;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.rule.EntityRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.internal.text.Wording;
import java.util.List;

/**
 * Reports a composite id class that lacks {@code equals} or {@code hashCode}. Two keys with the
 * same values identify the same row, so they must be equal.
 */
@AutoService(Rule.class)
public final class CompositeIdEquality extends EntityRule {
  private static final Harm HARM =
      Harm.always(
          Effect.wrongData(
              "the provider copes, but a map or a set of these ids does not find the key of a loaded row"));

  public CompositeIdEquality() {
    super(Kind.DATA, Preset.RECOMMENDED);
  }

  @Override
  protected void check(Entity entity, Findings findings) {
    Attribute single = entity.id().single();
    boolean embedded = single != null && single.value().storage() == Storage.EMBEDDED;
    JavaType key =
        entity.isRoot() && (embedded || entity.id().idClass() != null) ? entity.id().type() : null;
    JavaClass keyClass = key == null ? null : key.declaration();
    List<String> missing = keyClass == null ? List.of() : Equality.missingIn(keyClass);
    if (keyClass != null && !missing.isEmpty()) {
      findings
          .latent()
          .add(
              keyClass,
              "is the id of " + entity + " but has no " + Wording.list(missing, "or"),
              HARM,
              Fix.advice("override " + Wording.list(missing, "and") + " over all its fields"));
    }
  }
}
