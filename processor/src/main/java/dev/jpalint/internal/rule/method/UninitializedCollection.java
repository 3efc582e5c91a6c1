package dev.jpalint.internal.rule.method;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.ManagedType;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.code.AnnotationName;
import dev.jpalint.internal.model.code.Body;
import dev.jpalint.internal.model.code.Expression;
import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.code.Method;
import dev.jpalint.internal.model.method.AttributeUse;
import dev.jpalint.internal.model.method.MethodEffects;
import dev.jpalint.internal.model.method.ValuePath;
import dev.jpalint.internal.provider.Effect;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.rule.AttributeRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.internal.text.Names;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Reports a mapped collection that is null on a new object. The provider fills in a collection only
 * when it loads the entity.
 */
@AutoService(Rule.class)
public final class UninitializedCollection extends AttributeRule {
  private static final Harm NULL_POINTER =
      Harm.always(Effect.throwsLater("adding the first element throws a NullPointerException"));
  private static final List<AnnotationName> FILLED_BY_LOMBOK =
      List.of(Library.LOMBOK.annotation("Singular"), Library.LOMBOK.annotation("NonNull"));

  public UninitializedCollection() {
    super(Kind.DATA, Preset.STRICT);
  }

  @Override
  protected List<Attribute> subjects(Model model) {
    return model.index().collections();
  }

  @Override
  protected void check(Attribute attribute, Findings findings) {
    String implementation = implementation(attribute.type());
    Field field = implementation == null ? null : ValuePath.fieldOf(attribute);
    if (field == null
        || field.initializer() == Field.Initializer.UNKNOWN
        || field.initializer() == Field.Initializer.VALUE
        || field.is(Modifier.FINAL)
        || field.annotations().hasAny(FILLED_BY_LOMBOK)
        || attribute.owner().role() == ManagedType.Role.MAPPED_SUPERCLASS
        || isInitializedInCode(attribute, field)) {
      return;
    }
    findings.add(
        field,
        "is null on a new object",
        NULL_POINTER,
        Fix.unsafe(
            "initialize it with new " + implementation + "<>()",
            new Change.Initialize(field, "java.util." + implementation)));
  }

  private static @Nullable String implementation(JavaType type) {
    return switch (type.name()) {
      case "java.util.List", "java.util.Collection" -> "ArrayList";
      case "java.util.Set" -> "HashSet";
      case "java.util.SortedSet" -> "TreeSet";
      case "java.util.Map" -> "HashMap";
      case "java.util.SortedMap" -> "TreeMap";
      default -> null;
    };
  }

  private static boolean isInitializedInCode(Attribute attribute, Field field) {
    ValuePath holder = ValuePath.holderOf(attribute);
    JavaClass javaClass = holder.javaClass();
    for (JavaClass currentClass = javaClass;
        currentClass != null && currentClass != field.owner().parent();
        currentClass = currentClass.parent()) {
      if (initializes(currentClass, holder, attribute, field)) {
        return true;
      }
    }
    if (attribute.owner() instanceof Entity entity && entity.javaClass().is(Modifier.ABSTRACT)) {
      for (Entity subclass : entity.withDescendants()) {
        if (subclass != entity
            && initializes(subclass.javaClass(), ValuePath.of(subclass), attribute, field)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Whether the class gives the field a value in a constructor, a static factory, a builder or a
   * method that initializes it lazily.
   */
  private static boolean initializes(
      JavaClass currentClass, ValuePath holder, Attribute attribute, Field field) {
    for (Method constructor : currentClass.constructors()) {
      if (constructor.body() == null
          || assigns(new MethodEffects(holder, constructor), attribute, true)) {
        return true;
      }
    }
    for (Method method : currentClass.methods()) {
      if (method.is(Modifier.STATIC)
          ? setsFieldOnAnyObject(method, field)
          : assigns(new MethodEffects(holder, method), attribute, false)) {
        return true;
      }
    }
    for (JavaClass nested : currentClass.nested()) {
      for (Method method : nested.methodsNamed("build")) {
        if (setsFieldOnAnyObject(method, field)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean assigns(
      MethodEffects effects, Attribute attribute, boolean countsReplacement) {
    for (AttributeUse use : effects.uses()) {
      boolean counts =
          use.action() == AttributeUse.Action.FILL
              || (countsReplacement && use.action() == AttributeUse.Action.REPLACE);
      if (counts && use.attribute() == attribute) {
        return true;
      }
    }
    return false;
  }

  private static boolean setsFieldOnAnyObject(Method method, Field field) {
    String setter = "set" + Names.capitalize(field.name());
    for (Body.Step step : method.steps()) {
      Expression action = step.action();
      boolean isAssignment = action.operation() == Expression.Operation.ASSIGNMENT;
      if (action.name().equals(isAssignment ? field.name() : setter)) {
        return true;
      }
    }
    return false;
  }
}
