package dev.jpalint.internal.rule.type;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.ManagedType;
import dev.jpalint.internal.model.association.Proxies;
import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.code.Method;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.provider.ProxyHarms;
import dev.jpalint.internal.provider.TypeHarms;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.internal.rule.TypeRule;
import javax.lang.model.element.Modifier;

/**
 * Reports an entity or embeddable without a no-arg constructor, which a provider needs to create
 * the objects that it loads.
 */
@AutoService(Rule.class)
public final class MissingNoArgConstructor extends TypeRule {
  public MissingNoArgConstructor() {
    super(Kind.BROKEN, Preset.CORE);
  }

  @Override
  protected void check(ManagedType type, Findings findings) {
    JavaClass javaClass = type.javaClass();
    // Kotlin's no-arg plugin adds its constructor to the class file, but not to the stub.
    if (!type.isOrdinaryClass() || javaClass.noArgConstructor() != null || javaClass.isStub()) {
      return;
    }
    Harm harm = harm(type);
    if (harm != Harm.NONE && findings.platform().enhanced()) {
      harm = harm.and(TypeHarms.CONSTRUCTOR_LEFT_TO_ENHANCER);
    }
    findings.add(type, "has no no-arg constructor", harm, fix(javaClass));
  }

  private static Harm harm(ManagedType type) {
    if (type instanceof Entity entity) {
      if (!entity.isAbstract()) {
        return TypeHarms.ENTITY_WITH_NO_CONSTRUCTOR;
      }
      return Proxies.areEnabled(entity) && !Proxies.onlySubclassesAreProxied(entity)
          ? ProxyHarms.ABSTRACT_ENTITY_WITH_NO_CONSTRUCTOR
          : Harm.NONE;
    }
    boolean isCreated =
        type.role() == ManagedType.Role.EMBEDDABLE
            && !type.javaClass().is(Modifier.ABSTRACT)
            && !type.hasInstantiator();
    return isCreated ? TypeHarms.EMBEDDABLE_WITH_NO_CONSTRUCTOR : Harm.NONE;
  }

  private static Fix fix(JavaClass javaClass) {
    String advice =
        javaClass.annotations().hasAny(Library.LOMBOK)
            ? "add @NoArgsConstructor(access = AccessLevel.PROTECTED)"
                + (needsAllArgs(javaClass) ? " and @AllArgsConstructor" : "")
            : "add protected " + javaClass.name() + "() {}";
    for (Field field : javaClass.fields()) {
      if (field.is(Modifier.FINAL) && !field.is(Modifier.STATIC) && !field.isInitialized()) {
        return Fix.advice(advice + ", and remove final from the fields that it leaves unset");
      }
    }
    JavaClass parent = javaClass.parent();
    Method inherited = parent == null ? null : parent.noArgConstructor();
    if (javaClass.superclass() != null
        && (inherited == null || !isCallable(inherited, javaClass))) {
      return Fix.advice(advice + ", with a call to a constructor of " + javaClass.superclass());
    }
    return Fix.safe(advice, new Change.AddConstructor(javaClass));
  }

  /**
   * Whether the class relies on the implicit all-args constructor of {@code @Builder} or
   * {@code @Value}. Lombok stops generating it once the class has another constructor.
   */
  private static boolean needsAllArgs(JavaClass javaClass) {
    return (javaClass.has(Library.LOMBOK.annotation("Builder"))
            || javaClass.has(Library.LOMBOK.annotation("Value")))
        && !javaClass.has(Library.LOMBOK.annotation("AllArgsConstructor"))
        && javaClass.constructors().get(0).generatedFrom() != null;
  }

  private static boolean isCallable(Method constructor, JavaClass subclass) {
    return constructor.is(Modifier.PUBLIC)
        || constructor.is(Modifier.PROTECTED)
        || (!constructor.is(Modifier.PRIVATE)
            && constructor.owner().packageName().equals(subclass.packageName()));
  }
}
