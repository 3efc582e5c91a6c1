package dev.jpalint.internal.rule.method;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.ManagedType;
import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.code.Marker;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.model.code.Method;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;
import dev.jpalint.internal.rule.Kind;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.internal.rule.TypeRule;
import javax.lang.model.element.Modifier;

/** A hash set finds an object only by the hash that it had when it was added. */
@AutoService(Rule.class)
public final class UnstableHashCode extends TypeRule {
  public UnstableHashCode() {
    super(Kind.DATA, Preset.RECOMMENDED);
  }

  @Override
  protected void check(ManagedType type, Findings findings) {
    Trace trace =
        type.role() == ManagedType.Role.EMBEDDABLE
            ? null
            : ObjectMethods.traceOfId(type, "hashCode");
    if (trace == null || trace.keepsState() || isNeverSaved(type) || throwsUntilSaved(trace)) {
      return;
    }
    Touch editable = null;
    for (Touch touch : trace.touches()) {
      if (touch.action() != Touch.Action.READ || touch.place().path().size() > 1) {
        continue;
      }
      Attribute attribute = touch.attribute();
      if (attribute.isId() && attribute.isGenerated()) {
        report(touch, "hashes the generated id " + attribute, "persisted", findings);
        return;
      } else if (editable == null && takesAllFields(touch.method()) && canChange(attribute)) {
        editable = touch;
      }
    }
    if (editable != null) {
      report(
          editable, "hashes all fields, among them " + editable.attribute(), "changed", findings);
    }
  }

  private static void report(Touch touch, String fault, String event, Findings findings) {
    String how =
        touch.method().generatedFrom() == null
            ? "hash a key that never changes, or return a constant"
            : "hash only a key that never changes, or write equals on the id and a constant hashCode";
    findings.add(
        touch.method(),
        fault,
        Harm.always("an object is lost in its HashSet or HashMap once it is " + event),
        Fix.advice(how));
  }

  /** An object whose hash throws while its id is null cannot be in a set before it has one. */
  private static boolean throwsUntilSaved(Trace trace) {
    for (Touch touch : trace.touches()) {
      if (touch.action() == Touch.Action.DEREFERENCE
          && touch.attribute().isId()
          && !touch.attribute().type().isPrimitive()) {
        Field id = Place.fieldOf(touch.attribute());
        return id == null || id.initializer() != Field.Initializer.VALUE;
      }
    }
    return false;
  }

  private static boolean isNeverSaved(ManagedType type) {
    return type.isView() || type.has(Library.ECLIPSELINK.marker("ReadOnly"));
  }

  /** Whether Lombok writes the method, and the user has picked no fields for it. */
  private static boolean takesAllFields(Method hashCode) {
    if (hashCode.generatedFrom() == null
        || hashCode.owner().has(Hibernate.IMMUTABLE)
        || ObjectMethods.namesMembers(hashCode.owner(), "EqualsAndHashCode")) {
      return false;
    }
    Marker exclude = Library.LOMBOK.marker("EqualsAndHashCode.Exclude");
    for (Field field : hashCode.owner().fields()) {
      if (field.has(exclude)) {
        return false;
      }
    }
    return true;
  }

  private static boolean canChange(Attribute attribute) {
    Member member = attribute.member();
    if (attribute.isId()
        || member.is(Modifier.FINAL)
        || (!attribute.value().column().isUpdatable() && attribute.value().column().isUnique())) {
      return false;
    }
    Method setter = member.owner().findSetter(attribute.name());
    return attribute.isVersion()
        || attribute.isGenerated()
        || (setter != null && !setter.is(Modifier.PRIVATE))
        || (member instanceof Field && member.is(Modifier.PUBLIC));
  }
}
