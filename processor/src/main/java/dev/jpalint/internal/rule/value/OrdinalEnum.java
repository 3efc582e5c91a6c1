package dev.jpalint.internal.rule.value;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.Value;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.model.conversion.ColumnConversion;
import dev.jpalint.internal.model.conversion.ColumnConversions;
import dev.jpalint.internal.model.conversion.Conversion;
import dev.jpalint.internal.model.conversion.ValueMap;
import dev.jpalint.internal.model.enums.EnumUses;
import dev.jpalint.internal.model.enums.LockedPositions;
import dev.jpalint.internal.provider.Effect;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.ModelRule;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.internal.text.Wording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reports an enum that is stored by ordinal. Reordering its constants changes what the existing
 * rows mean.
 */
@AutoService(Rule.class)
public final class OrdinalEnum extends ModelRule {

  public OrdinalEnum() {
    super(Kind.DATA, Preset.CORE);
  }

  @Override
  protected void check(Model model, Findings findings) {
    Set<Member> reported = new HashSet<>();

    for (Attribute attribute : model.index().enums()) {
      check(attribute, reported, findings);
    }
  }

  private static void check(Attribute attribute, Set<Member> reported, Findings findings) {
    Value value = Objects.requireNonNullElse(attribute.value().packed(), attribute.value());
    Value key = attribute.key();
    boolean byValue = value.storage() == Storage.ENUM_ORDINAL && attribute.association() == null;
    boolean byKey = key != null && key.storage() == Storage.ENUM_ORDINAL;
    Member member = attribute.member();
    if ((!byValue && !byKey) || !member.owner().isChecked() || !reported.add(member)) {
      return;
    }
    Set<String> enums = new LinkedHashSet<>();
    List<Jpa> annotations = new ArrayList<>();
    if (byValue) {
      enums.add(value.type().toString());
      annotations.add(Jpa.ENUMERATED);
    }
    if (key != null && byKey) {
      enums.add(key.type().toString());
      annotations.add(Jpa.MAP_KEY_ENUMERATED);
    }

    findings.add(
        attribute,
        byValue ? "is stored by position" : "has its keys stored by position",
        Harm.always(
            Effect.wrongData(
                "reordering " + Wording.list(enums, "or") + " changes what existing rows mean")),
        fix(attribute, annotations));
  }

  private static Fix fix(Attribute attribute, List<Jpa> annotations) {
    String migration = ", and convert the stored numbers first";
    JavaClass drifted = driftedEnum(attribute);
    return drifted == null
        ? edit(attribute, annotations, migration).converting(() -> conversionOf(attribute), null)
        : edit(
            attribute,
            annotations,
            migration + ", once " + drifted + " and the enum lock agree on what they mean");
  }

  private static Fix edit(Attribute attribute, List<Jpa> annotations, String migration) {
    if (attribute.has(Hibernate.JDBC_TYPE_CODE)) {
      return Fix.advice("change @JdbcTypeCode to SqlTypes.VARCHAR" + migration);
    }
    List<String> steps = new ArrayList<>();
    List<Change> changes = new ArrayList<>();
    for (Jpa annotation : annotations) {
      steps.add((attribute.has(annotation) ? "write " : "add ") + annotation + "(EnumType.STRING)");
      changes.add(
          new Change.SetElement(
              attribute.member(), annotation, "value", new Change.Constant("EnumType", "STRING")));
    }
    return new Fix(Wording.list(steps, "and") + migration, changes, false);
  }

  private static Conversion conversionOf(Attribute attribute) {
    Model model = attribute.model().wholeModule();
    Set<ColumnConversion> columns = new LinkedHashSet<>();
    for (boolean isKey : List.of(false, true)) {
      for (EnumUses.Mapped mapped : EnumUses.of(model).of(attribute, isKey)) {
        if (mapped.value().storage() == Storage.ENUM_ORDINAL) {
          ValueMap values =
              ValueMap.toNames(model.project().enums().byPosition(mapped.enumClass()));
          if (driftedEnum(mapped.attribute()) == null) {
            columns.addAll(ColumnConversions.of(mapped.attribute(), mapped.value(), values));
          } else {
            String id = ColumnConversions.idOf(mapped.attribute(), mapped.value());
            columns.add(ColumnConversion.unnamed(id, values, "its enum has drifted from the lock"));
          }
        }
      }
    }
    return new Conversion(
        attribute + " is stored by name instead of by position.",
        model.platform().database(),
        attribute.member().owner().has(Jpa.ENTITY)
            ? List.of()
            : List.of("no entity of another module has the attribute"),
        List.copyOf(columns));
  }

  /** An enum of the attribute whose positions are not what the lock says that the rows hold. */
  private static @Nullable JavaClass driftedEnum(Attribute attribute) {
    Model model = attribute.model();
    if (model.project().enumLock() == null) {
      return null;
    }
    LockedPositions locked = model.derived(LockedPositions.class, LockedPositions::new);
    for (Value value : attribute.values()) {
      if (value.storage() == Storage.ENUM_ORDINAL && !locked.match(attribute, value)) {
        return value.type().declaration();
      }
    }
    return null;
  }
}
