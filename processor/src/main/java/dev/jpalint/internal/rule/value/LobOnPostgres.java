package dev.jpalint.internal.rule.value;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.BasicTypes;
import dev.jpalint.internal.model.Database;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Value;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.rule.AttributeRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;
import dev.jpalint.internal.rule.Kind;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;

/** On PostgreSQL, Hibernate stores a {@code @Lob} outside the row, as a large object. */
@AutoService(Rule.class)
public final class LobOnPostgres extends AttributeRule {
  private static final Harm HARM =
      Harm.onHibernate(
          "stores only the number of a large object, which cannot be read outside a transaction and stays behind when the row is deleted");

  public LobOnPostgres() {
    super(Kind.DATA, Preset.RECOMMENDED);
  }

  @Override
  protected List<Attribute> subjects(Model model) {
    return model.index().with(Jpa.LOB);
  }

  @Override
  protected void check(Attribute attribute, Findings findings) {
    if (findings.platform().database() != Database.POSTGRESQL) {
      return;
    }
    Value value = attribute.value();
    BasicTypes.Family family = BasicTypes.familyOf(value.storedType());
    if (Misfits.isOpaque(value)
        || value.column().sqlContains("oid")
        || (family != BasicTypes.Family.TEXT && family != BasicTypes.Family.BINARY)) {
      return;
    }
    String type = family == BasicTypes.Family.TEXT ? "text" : "bytea";
    String advice =
        "replace @Lob with @Column(columnDefinition = \""
            + type
            + "\"), and copy the stored objects into the column with lo_get";
    findings.add(
        attribute,
        "is a @Lob on PostgreSQL",
        HARM,
        Fix.unsafe(
            advice,
            new Change.RemoveAnnotation(attribute.member(), Jpa.LOB),
            new Change.SetElement(attribute.member(), Jpa.COLUMN, "columnDefinition", type)));
  }
}
