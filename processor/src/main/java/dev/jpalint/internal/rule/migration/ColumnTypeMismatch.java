package dev.jpalint.internal.rule.migration;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Value;
import dev.jpalint.internal.model.migration.ColumnDefinitions;
import dev.jpalint.internal.model.migration.Ddl;
import dev.jpalint.internal.model.migration.KnownColumn;
import dev.jpalint.internal.model.migration.SchemaMatch;
import dev.jpalint.internal.model.migration.SqlType;
import dev.jpalint.internal.model.migration.StoredTypes;
import dev.jpalint.internal.model.migration.TypeFit;
import dev.jpalint.internal.model.schema.Column;
import dev.jpalint.internal.provider.AttributeType;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.provider.MigrationHarms;
import dev.jpalint.internal.provider.Provider;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Rule;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reports a column whose type fails on save or load, or that Hibernate's {@code validate} refuses.
 * A type that only a validation which is off would refuse is latent.
 */
@AutoService(Rule.class)
public final class ColumnTypeMismatch extends MigrationRule {
  /** The types of whole numbers, each of which holds all values of those before it. */
  private static final List<String> INTEGERS =
      List.of("tinyint", "smallint", "mediumint", "integer", "bigint");

  public ColumnTypeMismatch() {
    super(Kind.BROKEN);
  }

  @Override
  void check(SchemaMatch match, Findings findings) {
    TypeFit fit = new TypeFit(match);
    for (KnownColumn column : match.knownColumns()) {
      if (fit.mayBeUnfit(column)) {
        Harm harm = Harm.byProvider(provider -> harm(column, fit, provider));
        findings
            .latent()
            .add(
                siteOf(column.mapped()),
                subjectOf(column.mapped()),
                (column.mapped().attribute() == null ? "has a key that is" : "is")
                    + " stored as "
                    + describe(column.mapped())
                    + ", but "
                    + column.actual().typeOrigin()
                    + " makes "
                    + column
                    + " "
                    + column.actual().type(),
                harm,
                fix(column));
      }
    }
  }

  private static Harm harm(KnownColumn column, TypeFit fit, Provider provider) {
    // An upgrade is judged when it comes, as the harm is asked for later versions too.
    if (!column.match().model().platform().providers().contains(provider)) {
      return Harm.NONE;
    }
    boolean isRefused = fit.isRefused(column, provider);
    boolean stops = isRefused && column.match().isValidated();
    if (stops || fit.failsInUse(column, provider)) {
      return MigrationHarms.unfitType(stops);
    }
    return isRefused ? MigrationHarms.WOULD_FAIL_VALIDATION : Harm.NONE;
  }

  private static String describe(Column column) {
    AttributeType type = Objects.requireNonNull(StoredTypes.of(column));
    Attribute id = StoredTypes.referencedId(column);
    Value value = id == null ? Objects.requireNonNull(column.value()) : id.value();
    return switch (type) {
      case ORDINAL_ENUM -> "a number";
      case STRING_ENUM -> "text";
      case NAMED_ENUM -> "an enum type";
      case LOB_STRING, LOB_BYTES -> "a @Lob";
      case JSON -> "JSON";
      default -> value.storedType() + (id == null ? "" : ", like " + subjectOf(id));
    };
  }

  /** Only a wider whole number gets a statement. Any other conversion could lose values. */
  private static Fix fix(KnownColumn column) {
    Ddl ddl = new Ddl(column.match());
    SqlType actual = column.actual().type();
    String wanted = new ColumnDefinitions(column.match().schema()).typeOf(column.mapped());
    AttributeType stored = StoredTypes.of(column.mapped());
    String inMapping = inMapping(stored, actual);
    if (wanted != null
        && actual.isInteger()
        && INTEGERS.indexOf(wanted) > INTEGERS.indexOf(actual.name())) {
      return Fix.sql(
          "widen the column to " + wanted + " in a new migration",
          ddl.setType(column.table(), column.actual(), wanted));
    }
    // A floating-point column would round exact numbers, so that is not even suggested.
    if (actual.name().equals("numeric")
        && (stored == AttributeType.DOUBLE || stored == AttributeType.FLOAT)) {
      return Fix.advice("declare it as BigDecimal");
    }
    return Fix.advice(
        inMapping
            + ", or convert the column and its values"
            + (wanted == null ? "" : " to " + wanted)
            + " in a new migration");
  }

  private static String inMapping(@Nullable AttributeType type, SqlType actual) {
    if (type == AttributeType.ORDINAL_ENUM && (actual.isText() || actual.isEnum())) {
      return "add @Enumerated(EnumType.STRING) if the column holds names";
    } else if (type == AttributeType.STRING_ENUM && actual.isEnum()) {
      return "add @JdbcTypeCode(SqlTypes.NAMED_ENUM)";
    } else if (type == AttributeType.STRING && actual.name().startsWith("json")) {
      return "add @JdbcTypeCode(SqlTypes.JSON)";
    } else if (type == AttributeType.STRING && actual.name().equals("char")) {
      return "add @JdbcTypeCode(SqlTypes.CHAR)";
    } else if (type == AttributeType.BYTES
        && (actual.name().equals("oid") || actual.name().equals("blob"))) {
      return "add @Lob";
    } else if ((type == AttributeType.LOB_STRING && actual.isText())
        || (type == AttributeType.LOB_BYTES && actual.name().equals("bytea"))) {
      return "remove @Lob if no row was written with it";
    }
    return "declare the attribute with a type that fits the column";
  }
}
