package dev.jpalint.internal.rule.value;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Wording;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.Value;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.rule.AttributeRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;
import dev.jpalint.internal.rule.Kind;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** An enum that is stored by position ties every row to the order of the constants. */
@AutoService(Rule.class)
public final class OrdinalEnum extends AttributeRule {
  public OrdinalEnum() {
    super(Kind.DATA, Preset.CORE);
  }

  @Override
  protected void check(Attribute attribute, Findings findings) {
    Value value = Objects.requireNonNullElse(attribute.value().packed(), attribute.value());
    Value key = attribute.key();
    boolean byValue = value.storage() == Storage.ENUM_ORDINAL && attribute.association() == null;
    boolean byKey = key != null && key.storage() == Storage.ENUM_ORDINAL;
    if (!byValue && !byKey) {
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
        Harm.always("reordering " + Wording.list(enums, "or") + " changes what existing rows mean"),
        fix(attribute, annotations));
  }

  private static Fix fix(Attribute attribute, List<Jpa> annotations) {
    if (attribute.has(Hibernate.JDBC_TYPE_CODE)) {
      return Fix.advice(
          "change @JdbcTypeCode to SqlTypes.VARCHAR, and convert the stored numbers first");
    }
    List<String> steps = new ArrayList<>();
    List<Change> changes = new ArrayList<>();
    for (Jpa annotation : annotations) {
      steps.add((attribute.has(annotation) ? "write " : "add ") + annotation + "(EnumType.STRING)");
      changes.add(
          new Change.SetElement(
              attribute.member(), annotation, "value", new Change.Constant("EnumType", "STRING")));
    }
    return new Fix(
        Wording.list(steps, "and") + ", and convert the stored numbers first", changes, false);
  }
}
