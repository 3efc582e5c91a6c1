package dev.jpalint.internal.model.schema;

import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Database;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.ProgrammaticConfig;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.migration.Dialect;
import dev.jpalint.internal.model.settings.Setting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The names of a mapping's tables and columns as the database stores them: after the naming
 * strategy, the provider's quoting and the database's own folding of case.
 *
 * <p>Each method lists the names that are possible. There is one if the name is certain, and none
 * if a custom strategy could make anything of it.
 */
public final class PhysicalNames {
  private final Model model;
  private final Schema schema;
  private final Naming naming;
  private final Dialect dialect;
  private final ReservedWords reservedWords;
  private final Map<String, List<String>> byLogicalName = new HashMap<>();

  /** Gives the names on a database, which need not be the platform's if that is unknown. */
  public PhysicalNames(Model model, Database database) {
    this.model = model;
    this.schema = Schema.of(model);
    this.naming = schema.naming();
    this.dialect = Dialect.of(database);
    this.reservedWords = new ReservedWords(database);
  }

  public static PhysicalNames of(Model model) {
    return model.derived(
        PhysicalNames.class, viewed -> new PhysicalNames(viewed, viewed.platform().database()));
  }

  public List<String> ofTable(Table table) {
    Annotation declared = table.annotation();
    boolean isNamed = declared != null && declared.text("name") != null;
    Set<String> names = new LinkedHashSet<>();
    for (String logical : logicalNames(table, isNamed)) {
      // EclipseLink writes an entity's default table name in upper case, and a part of the others.
      boolean isUpperCase = !isNamed && model.platform().includesEclipseLink();
      if (isUpperCase) {
        names.addAll(ofLogical(logical.toUpperCase(Locale.ROOT)));
      }
      if (!isUpperCase || model.platform().includesHibernate() || table.attribute() != null) {
        names.addAll(ofLogical(logical));
      }
    }
    return List.copyOf(names);
  }

  private List<String> logicalNames(Table table, boolean isNamed) {
    String name = table.name();
    Attribute attribute = table.attribute();
    Annotation declared = table.annotation();
    if ((declared != null && !declared.isResolved()) || (!isNamed && naming.hasCustomDefaults())) {
      return List.of();
    } else if (name != null || attribute == null) {
      return name == null ? List.of() : List.of(name);
    }
    Association association = attribute.association();
    if (association == null) {
      return attribute.has(Jpa.JOIN_TABLE)
          ? List.of()
          : List.of(table.entity().name() + "_" + attribute.name());
    }
    Entity target = association.target();
    String owner = schema.primaryTable(table.entity()).name();
    String other = target == null ? null : schema.primaryTable(target).name();
    if (owner == null
        || other == null
        || attribute.kind().isToOne()
        || SqlNames.isQuoted(owner)
        || SqlNames.isQuoted(other)) {
      return List.of();
    }
    List<String> names = new ArrayList<>();
    for (Naming.JoinTables style : naming.joinTables()) {
      names.add(owner + "_" + (style == Naming.JoinTables.BY_ATTRIBUTE ? attribute.name() : other));
    }
    return names;
  }

  public List<String> ofColumn(Column column) {
    return naming.hasCertainName(column) && (column.isNamed() || !naming.hasCustomDefaults())
        ? ofLogical(column.name())
        : List.of();
  }

  /** The names for one that a mapping writes or implies, with any quotes. */
  public List<String> ofLogical(String logical) {
    List<String> known = byLogicalName.get(logical);
    if (known == null) {
      Set<String> names = new LinkedHashSet<>();
      for (String variant : quotingsOf(logical)) {
        for (String physical : naming.physicalNames(variant)) {
          names.add(dialect.stored(SqlNames.unquoted(physical), SqlNames.isQuoted(physical)));
        }
      }
      known = List.copyOf(names);
      byLogicalName.put(logical, known);
    }
    return known;
  }

  /** Hibernate puts its own quotes around a name before the naming strategy sees it. */
  private List<String> quotingsOf(String logical) {
    if (SqlNames.isQuoted(logical) || !naming.quotesKeywords()) {
      return List.of(logical);
    }
    String quoted = '"' + logical + '"';
    String global = "hibernate.globally_quoted_identifiers";
    String keywords = "hibernate.auto_quote_keyword";
    if (isAlwaysOn(global) || (isAlwaysOn(keywords) && reservedWords.contains(logical))) {
      return List.of(quoted);
    }
    boolean mayBeQuoted =
        !model.settings().of(global).stream().allMatch(it -> it.value().equalsIgnoreCase("false"))
            || model.mayConfigureInCode(ProgrammaticConfig.QUOTING)
            || ReservedWords.mayBeKeyword(logical);
    return mayBeQuoted ? List.of(logical, quoted) : List.of(logical);
  }

  private boolean isAlwaysOn(String property) {
    List<Setting> settings = model.settings().of(property);
    return !settings.isEmpty()
        && settings.stream().allMatch(setting -> setting.value().equalsIgnoreCase("true"));
  }

  /**
   * What the provider writes before the name of a table or a sequence: a schema or, on MySQL, a
   * database. The empty name stands for none.
   *
   * @param declared the annotation that may have the elements {@code schema} and {@code catalog}
   */
  public List<String> schemaOf(@Nullable Annotation declared) {
    // MySQL's databases are catalogs to Hibernate, which drops a schema there.
    String element = dialect == Dialect.MYSQL ? "catalog" : "schema";
    String written = declared == null ? null : declared.text(element);
    if (written == null && declared != null && !model.platform().includesHibernate()) {
      written = declared.text("schema");
    }
    if (written != null) {
      return ofLogical(written);
    }
    Set<String> names = new LinkedHashSet<>();
    for (Setting setting : model.settings().of("hibernate.default_" + element)) {
      List<String> possible = setting.value().isBlank() ? List.of("") : ofLogical(setting.value());
      if (possible.isEmpty() || setting.value().contains("${")) {
        return List.of();
      }
      names.addAll(possible);
    }
    return names.isEmpty() ? List.of("") : List.copyOf(names);
  }
}
