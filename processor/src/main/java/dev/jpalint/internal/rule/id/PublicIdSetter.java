package dev.jpalint.internal.rule.id;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Access;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Generation;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Method;
import dev.jpalint.internal.provider.GeneratorHarms;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import javax.lang.model.element.Modifier;

/** Reports a public setter for a generated id. Only the provider should set such an id. */
@AutoService(Rule.class)
public final class PublicIdSetter extends GenerationRule {
  public PublicIdSetter() {
    super(Kind.DESIGN, Preset.STRICT);
  }

  @Override
  void check(Generation generation, Findings findings) {
    Attribute id = generation.attribute();
    Method setter = id.isId() ? id.owner().javaClass().findSetter(id.name()) : null;
    if (setter == null
        || !setter.is(Modifier.PUBLIC)
        || !generation.suppliesId()
        || isRequiredByInterface(setter)) {
      return;
    }
    Fix fix =
        Fix.advice(
            id.access() == Access.FIELD ? "remove it, or make it protected" : "make it protected");
    if (setter.generatedFrom() == null) {
      findings.add(
          setter, "is a public setter of a generated id", GeneratorHarms.ID_SET_BY_HAND, fix);
    } else {
      findings.add(
          id,
          "is a generated id for which Lombok writes a public setter",
          GeneratorHarms.ID_SET_BY_HAND,
          Fix.advice(
              "add @Setter(AccessLevel."
                  + (id.access() == Access.FIELD ? "NONE" : "PROTECTED")
                  + ") to the field"));
    }
  }

  private static boolean isRequiredByInterface(Method setter) {
    for (JavaType supertype : JavaType.of(setter.owner()).withSupertypes()) {
      JavaClass type = supertype.declaration();
      if (type == null
          || (type.form() == JavaClass.Form.INTERFACE
              && type.findMethod(setter.name(), 1) != null)) {
        return true;
      }
    }
    return false;
  }
}
