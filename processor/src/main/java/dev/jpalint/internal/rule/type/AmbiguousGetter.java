package dev.jpalint.internal.rule.type;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Access;
import dev.jpalint.internal.model.ManagedType;
import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.code.Method;
import dev.jpalint.internal.provider.MemberHarms;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.internal.rule.TypeRule;
import java.util.List;

/**
 * Reports two getters for one attribute under property access, such as {@code isOpen()} and {@code
 * getOpen()}.
 */
@AutoService(Rule.class)
public final class AmbiguousGetter extends TypeRule {
  public AmbiguousGetter() {
    super(Kind.BROKEN, Preset.RECOMMENDED);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of("WrongAnnotationImport", "IgnoredAnnotation");
  }

  @Override
  protected void check(ManagedType type, Findings findings) {
    if (!type.accesses().contains(Access.PROPERTY) || !type.isUsed() || !type.isComplete()) {
      return;
    }
    JavaClass javaClass = type.javaClass();
    for (Method isMethod : javaClass.methods()) {
      if (isMethod.name().startsWith("is") && isCandidate(isMethod) && !isMappedByField(isMethod)) {
        for (Method getMethod : javaClass.methodsNamed("get" + isMethod.name().substring(2))) {
          if (isCandidate(getMethod)) {
            report(isMethod, getMethod, findings);
          }
        }
      }
    }
  }

  private static boolean isCandidate(Method method) {
    return method.isGetter() && !method.has(Jpa.TRANSIENT);
  }

  private static boolean isMappedByField(Method getter) {
    Field field = getter.owner().field(getter.propertyName());
    return field != null && "FIELD".equals(field.annotations().text(Jpa.ACCESS, "value"));
  }

  /**
   * Reports the redundant getter, preferring one that is not generated and then one that has no
   * mapping.
   */
  private static void report(Method isMethod, Method getMethod, Findings findings) {
    boolean keepsIsMethod =
        isMethod.generatedFrom() != null
            || (getMethod.generatedFrom() == null && isMethod.annotations().hasAny(Library.JPA));
    Method redundant = keepsIsMethod ? getMethod : isMethod;
    Method kept = keepsIsMethod ? isMethod : getMethod;
    findings.add(
        redundant,
        "is a second getter beside " + kept.name() + "()",
        MemberHarms.TWO_GETTERS,
        redundant.annotations().hasAny(Library.JPA)
            ? Fix.advice("move its mapping to " + kept.name() + "(), and add @Transient")
            : Fix.unsafe("add @Transient", new Change.AddAnnotation(redundant, Jpa.TRANSIENT)));
  }
}
