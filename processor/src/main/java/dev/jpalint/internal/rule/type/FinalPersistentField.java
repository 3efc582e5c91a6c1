package dev.jpalint.internal.rule.type;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.ManagedType;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Platform;
import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.provider.Effect;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.rule.AttributeRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * Reports a persistent field that is final. A provider has to set the field after the constructor
 * has run.
 */
@AutoService(Rule.class)
public final class FinalPersistentField extends AttributeRule {
  private static final String FORBIDDEN = "the specification forbids that";
  private static final String REFLECTION =
      ", and loading works only while reflection may write final fields";
  private static final Harm INLINED =
      Harm.always(
          Effect.wrongData(
              "the compiler puts the constant in place of every read, so the stored value is never seen"));

  public FinalPersistentField() {
    super(Kind.DATA, Preset.RECOMMENDED);
  }

  @Override
  protected List<Attribute> subjects(Model model) {
    return model.index().finals();
  }

  @Override
  protected void check(Attribute attribute, Findings findings) {
    if (!(attribute.member() instanceof Field field)) {
      return;
    }
    JavaClass owner = field.owner();
    ManagedType holder = attribute.model().type(attribute.holderType().declaration());
    boolean isValueEntity = owner.has(Jpa.ENTITY) && owner.has(Library.LOMBOK.annotation("Value"));
    if (holder == null || !holder.isOrdinaryClass() || holder.hasInstantiator() || isValueEntity) {
      return;
    }
    // Lombok may be what makes the field final, and its constructors depend on which fields are.
    List<Change> changes =
        owner.annotations().hasAny(Library.LOMBOK) && field.constant() == null
            ? List.of()
            : List.of(new Change.RemoveModifier(field, Modifier.FINAL));
    Fix fix =
        new Fix(
            "remove final; with no setter the value stays as protected as it is",
            changes,
            field.constant() == null);
    if (field.constant() != null) {
      findings.add(attribute, "is final with a constant value", INLINED, fix);
    } else {
      // Hibernate's enhancer removes the final modifier from the field.
      Platform platform = findings.platform();
      Effect effect =
          Effect.fragile(
              platform.enhanced() && platform.includesHibernate()
                  ? FORBIDDEN
                  : FORBIDDEN + REFLECTION);
      findings
          .latent()
          .add(
              attribute,
              "is persistent and final",
              attribute.kind().isPlural() ? Harm.ifPortable(effect) : Harm.always(effect),
              fix);
    }
  }
}
