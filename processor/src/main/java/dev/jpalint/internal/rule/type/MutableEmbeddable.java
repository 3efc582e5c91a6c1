package dev.jpalint.internal.rule.type;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.ManagedType;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.model.code.Method;
import dev.jpalint.internal.provider.Effect;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.internal.rule.TypeRule;
import dev.jpalint.internal.text.Names;
import dev.jpalint.internal.text.Wording;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * Reports an embeddable with public setters. If two entities share one instance, a change to it
 * updates both rows.
 */
@AutoService(Rule.class)
public final class MutableEmbeddable extends TypeRule {
  private static final int SETTERS_TO_LIST = 3;

  public MutableEmbeddable() {
    super(Kind.DESIGN, Preset.STRICT);
  }

  @Override
  protected void check(ManagedType type, Findings findings) {
    if (type.role() != ManagedType.Role.EMBEDDABLE || isOnlyAnId(type)) {
      return;
    }
    List<String> setters = new ArrayList<>();
    for (Method method : type.javaClass().methods()) {
      if (method.isSetter() && method.is(Modifier.PUBLIC) && setsAttribute(method, type)) {
        setters.add(method.name());
      }
    }
    if (setters.size() > SETTERS_TO_LIST + 1) {
      int others = setters.size() - SETTERS_TO_LIST;
      setters.subList(SETTERS_TO_LIST, setters.size()).clear();
      setters.add(others + " more setters");
    }
    if (!setters.isEmpty()) {
      findings.add(
          type,
          "is an embeddable that " + Wording.list(setters, "and") + " can change",
          Harm.always(
              Effect.fragile(
                  "where two entities share one instance, a change to either updates both rows")),
          Fix.advice(
              "remove the setters or make them protected, and replace the whole value instead"));
    }
  }

  /**
   * Whether the embeddable is used only as an id. Setters are harmless there, because no two rows
   * share an id and providers refuse to change one.
   */
  private static boolean isOnlyAnId(ManagedType type) {
    for (Attribute use : type.embeddingAttributes()) {
      if (!use.isId() && !use.isPartOfId()) {
        return false;
      }
    }
    return !type.embeddingAttributes().isEmpty();
  }

  private static boolean setsAttribute(Method setter, ManagedType type) {
    for (Member member : type.javaClass().members()) {
      if (type.model().isPersistent(member)
          && Names.sameProperty(member.propertyName(), setter.propertyName())) {
        return true;
      }
    }
    return false;
  }
}
