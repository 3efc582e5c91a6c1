package dev.jpalint.internal.rule.inheritance;

import static dev.jpalint.internal.model.Provider.HIBERNATE_6;
import static dev.jpalint.internal.model.Provider.HIBERNATE_7;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Wording;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Inheritance;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.code.Marker;
import dev.jpalint.internal.model.schema.Schema;
import dev.jpalint.internal.model.schema.Table;
import dev.jpalint.internal.rule.EntityRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;
import dev.jpalint.internal.rule.Kind;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The root decides on the id, version, strategy and discriminator of its whole hierarchy. */
@AutoService(Rule.class)
public final class InvalidSubclassMapping extends EntityRule {
  private static final Harm REFUSED = Harm.on(Harm.NO_START, HIBERNATE_6, HIBERNATE_7);
  private static final Harm IGNORED = Harm.onAll("ignores it");
  private static final Harm REFUSED_OR_IGNORED =
      IGNORED.and(Harm.NO_START, HIBERNATE_6, HIBERNATE_7);
  private static final Marker SQL_RESTRICTION = Library.HIBERNATE.marker("SQLRestriction");

  public InvalidSubclassMapping() {
    super(Kind.BROKEN, Preset.RECOMMENDED);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of("InvalidEntityType");
  }

  @Override
  protected void check(Entity entity, Findings findings) {
    if (!entity.isComplete() || !entity.hasKnownInheritance()) {
      return;
    }
    for (JavaClass layer : entity.layers()) {
      if (layer.has(Jpa.MAPPED_SUPERCLASS) && !layer.has(Jpa.ENTITY)) {
        onlyOnEntity(layer, Jpa.INHERITANCE, findings);
        onlyOnEntity(layer, Jpa.TABLE, findings);
      }
    }
    if (!entity.isRoot()) {
      checkStrategy(entity, findings);
      checkRootAnnotations(entity, findings);
      InheritedAttributes.check(entity, findings);
    } else if (!entity.subclasses().isEmpty()) {
      checkSharedTables(entity, findings);
    }
    checkTable(entity, findings);
    DiscriminatorValues.check(entity, findings);
  }

  private static void onlyOnEntity(JavaClass layer, Jpa marker, Findings findings) {
    if (layer.has(marker)) {
      findings.add(
          layer,
          "is a mapped superclass with " + marker,
          REFUSED,
          Fix.advice("move " + marker + " to an entity"));
    }
  }

  private static void checkStrategy(Entity entity, Findings findings) {
    if (entity.changesStrategy()) {
      boolean single = entity.declaredInheritance() == Inheritance.SINGLE_TABLE;
      Harm harm = Harm.onHibernate("ignores it");
      String advice = "remove @Inheritance, or change the strategy on " + entity.root();
      findings.add(
          entity,
          "declares another strategy than the "
              + entity.inheritance()
              + " of its root "
              + entity.root(),
          single ? harm : harm.and(Harm.NO_START, HIBERNATE_6, HIBERNATE_7),
          buildsOnStrategy(entity) ? Fix.advice(advice) : removal(entity, Jpa.INHERITANCE, advice));
    }
  }

  /** Whether other annotations, here or below, would have to go with the strategy. */
  private static boolean buildsOnStrategy(Entity entity) {
    for (Entity level : entity.withDescendants()) {
      if (level.has(Jpa.TABLE)
          || level.has(Jpa.PRIMARY_KEY_JOIN_COLUMN)
          || level.has(Jpa.DISCRIMINATOR_COLUMN)) {
        return true;
      }
    }
    return false;
  }

  private static void checkRootAnnotations(Entity entity, Findings findings) {
    boolean perClass = entity.inheritance() == Inheritance.TABLE_PER_CLASS;
    if (entity.has(Jpa.DISCRIMINATOR_COLUMN) && !mixesStrategies(entity)) {
      onlyOnRoot(
          entity, Jpa.DISCRIMINATOR_COLUMN, perClass ? IGNORED : REFUSED_OR_IGNORED, findings);
    }
    onlyOnRoot(entity, Hibernate.DISCRIMINATOR_FORMULA, perClass ? Harm.NONE : REFUSED, findings);
    onlyOnRoot(entity, Hibernate.CACHE, REFUSED, findings);
    onlyOnRoot(entity, Hibernate.IMMUTABLE, REFUSED, findings);
    onlyOnRoot(entity, Hibernate.CONCRETE_PROXY, REFUSED, findings);
    onlyOnRoot(entity, SQL_RESTRICTION, Harm.on(Harm.NO_START, HIBERNATE_7), findings);
  }

  private static void onlyOnRoot(Entity entity, Marker marker, Harm harm, Findings findings) {
    if (entity.has(marker)) {
      String name = "@" + marker.simpleName();
      Fix fix =
          entity.root().has(marker)
              ? removal(entity, marker, "remove it; that of " + entity.root() + " holds")
              : Fix.advice("move " + name + " to " + entity.root() + ", or remove it");
      findings.add(entity, "has " + name + " but is not the root of its hierarchy", harm, fix);
    }
  }

  private static void checkTable(Entity entity, Findings findings) {
    boolean joined = !entity.isRoot() && entity.inheritance() == Inheritance.JOINED;
    boolean hasTable = entity.isSingleTableSubclass() && entity.has(Jpa.TABLE);
    boolean hasKey = !joined && entity.has(Jpa.PRIMARY_KEY_JOIN_COLUMN);
    if (!(hasTable || hasKey) || mixesStrategies(entity)) {
      return;
    }
    Jpa marker = hasTable ? Jpa.TABLE : Jpa.PRIMARY_KEY_JOIN_COLUMN;
    if (entity.isRoot()) {
      findings.add(
          entity,
          "has " + marker + " but no parent table to join",
          REFUSED,
          Fix.advice(
              "remove it, or move it to the subclasses or into pkJoinColumns of @SecondaryTable"));
    } else {
      findings.add(
          entity,
          "has " + marker + " in the " + entity.inheritance() + " hierarchy of " + entity.root(),
          REFUSED_OR_IGNORED,
          removal(
              entity,
              marker,
              "remove "
                  + marker
                  + ", or put @Inheritance(strategy = InheritanceType.JOINED) on "
                  + entity.root()));
    }
  }

  /** Whether the strategy changes at or above the entity, which is then the cause to report. */
  private static boolean mixesStrategies(Entity entity) {
    for (Entity level = entity; level != null; level = level.parent()) {
      if (level.changesStrategy()) {
        return true;
      }
    }
    return false;
  }

  private static void checkSharedTables(Entity root, Findings findings) {
    boolean joined = root.inheritance() == Inheritance.JOINED;
    if (root.inheritance() == Inheritance.SINGLE_TABLE
        || (joined && root.has(Jpa.DISCRIMINATOR_COLUMN))) {
      return;
    }
    Schema schema = Schema.of(root.model());
    Map<String, Entity> byTable = new HashMap<>();
    for (Entity entity : root.withDescendants()) {
      Table table = schema.primaryTable(entity);
      String name = table.name();
      if (name != null && table.exists()) {
        Entity earlier =
            byTable.putIfAbsent(table.qualifier() + name.toLowerCase(Locale.ROOT), entity);
        if (earlier != null && sharesTable(entity, name, earlier, schema)) {
          findings.add(
              entity,
              "has the table "
                  + Wording.quote(name)
                  + ", as "
                  + earlier
                  + " in its "
                  + root.inheritance()
                  + " hierarchy does",
              joined && !entity.isSubtypeOf(earlier) ? REFUSED : Harm.onHibernate(Harm.NO_START),
              Fix.advice("give it a table of its own, or use SINGLE_TABLE inheritance"));
        }
      }
    }
  }

  private static boolean sharesTable(Entity entity, String table, Entity other, Schema schema) {
    // Default names that are equal because the entity names are come from another mistake.
    if (entity.name().equals(other.name()) && !entity.has(Jpa.TABLE) && !other.has(Jpa.TABLE)) {
      return false;
    }
    String otherTable = schema.primaryTable(other).name();
    return otherTable != null && schema.naming().surelySame(table, otherTable);
  }

  /** Removing is one of two repairs, and the one that drops what the user asked for. */
  private static Fix removal(Entity entity, Marker marker, String advice) {
    return Fix.unsafe(advice, new Change.RemoveAnnotation(entity.javaClass(), marker));
  }
}
