package dev.jpalint.internal.rule.value;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Inheritance;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.Value;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.model.enums.EnumLock;
import dev.jpalint.internal.model.enums.EnumUse;
import dev.jpalint.internal.model.enums.EnumUses;
import dev.jpalint.internal.model.enums.Sql;
import dev.jpalint.internal.provider.Effect;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.ModelRule;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.internal.text.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reports an enum that is stored by ordinal. Reordering its constants changes what the existing
 * rows mean.
 */
@AutoService(Rule.class)
public final class OrdinalEnum extends ModelRule {
  /**
   * The maximum number of columns for which the fix shows SQL. An inherited or embedded attribute
   * can have many.
   */
  private static final int MAX_COLUMNS = 4;

  public OrdinalEnum() {
    super(Kind.DATA, Preset.CORE);
  }

  @Override
  protected void check(Model model, Findings findings) {
    Set<Member> reported = new HashSet<>();
    Map<Model, EnumUses> uses = new HashMap<>();
    for (Attribute attribute : model.index().enums()) {
      check(attribute, reported, uses, findings);
    }
  }

  private static void check(
      Attribute attribute, Set<Member> reported, Map<Model, EnumUses> uses, Findings findings) {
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
    Model model = attribute.model();
    Model inView = mayReachOtherEntities(attribute) ? model.wholeModule() : model;
    findings.add(
        attribute,
        byValue ? "is stored by position" : "has its keys stored by position",
        Harm.always(
            Effect.wrongData(
                "reordering " + Wording.list(enums, "or") + " changes what existing rows mean")),
        fix(attribute, annotations, uses.computeIfAbsent(inView, EnumUses::ordinalsOf)));
  }

  private static Fix fix(Attribute attribute, List<Jpa> annotations, EnumUses uses) {
    String migration =
        ", and convert the stored numbers first" + migrationAdvice(attribute, annotations, uses);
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

  private static String migrationAdvice(Attribute attribute, List<Jpa> annotations, EnumUses uses) {
    Model model = attribute.model();

    Sql sql = new Sql(model.platform().database());
    int columns = 0;
    for (Jpa annotation : annotations) {
      for (EnumUses.Mapped mapped : uses.of(attribute, annotation == Jpa.MAP_KEY_ENUMERATED)) {
        List<String> constants = model.project().enums().byPosition(mapped.enumClass());
        if (differsFromLock(mapped.use(), constants, model.project().enumLock())) {
          return ", once " + mapped.enumClass() + " and the enum lock agree on what they mean";
        } else if (columns++ < MAX_COLUMNS) {
          sql.migrate(mapped.use(), namesByPosition(constants));
        } else {
          sql.leaveOut(mapped.use());
        }
      }
    }
    return sql.advice();
  }

  /** Whether the enum lock records ordinals that differ from those that the constants have now. */
  private static boolean differsFromLock(
      EnumUse use, List<String> constants, @Nullable EnumLock lock) {
    if (lock != null) {
      for (Map.Entry<String, String> locked : lock.constantsOf(use.stored()).entrySet()) {
        if (!locked.getKey().equals(String.valueOf(constants.indexOf(locked.getValue())))) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Whether entities outside the compile may inherit or embed the attribute, or share its column.
   */
  private static boolean mayReachOtherEntities(Attribute attribute) {
    Entity entity = attribute.entity();
    return entity == null
        || !entity.isRoot()
        || entity.javaClass() != attribute.member().owner()
        || entity.inheritance() == Inheritance.TABLE_PER_CLASS;
  }

  private static Map<String, String> namesByPosition(List<String> constants) {
    Map<String, String> names = new LinkedHashMap<>();
    for (String constant : constants) {
      names.put(String.valueOf(names.size()), Sql.literal(constant));
    }
    return names;
  }
}
