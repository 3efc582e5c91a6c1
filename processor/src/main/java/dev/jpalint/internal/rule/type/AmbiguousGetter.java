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

/** Under property access, {@code isOpen()} and {@code getOpen()} both claim one attribute. */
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
    for (Method is : javaClass.methods()) {
      if (is.name().startsWith("is") && isCandidate(is) && !isMappedByField(is)) {
        for (Method get : javaClass.methodsNamed("get" + is.name().substring(2))) {
          if (isCandidate(get)) {
            report(is, get, findings);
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

  /** The spare one is that which the user wrote, and which carries no mapping. */
  private static void report(Method is, Method get, Findings findings) {
    boolean keepsIs =
        is.generatedFrom() != null
            || (get.generatedFrom() == null && is.annotations().hasAny(Library.JPA));
    Method spare = keepsIs ? get : is;
    Method kept = keepsIs ? is : get;
    findings.add(
        spare,
        "is a second getter beside " + kept.name() + "()",
        MemberHarms.TWO_GETTERS,
        spare.annotations().hasAny(Library.JPA)
            ? Fix.advice("move its mapping to " + kept.name() + "(), and add @Transient")
            : Fix.unsafe("add @Transient", new Change.AddAnnotation(spare, Jpa.TRANSIENT)));
  }
}
