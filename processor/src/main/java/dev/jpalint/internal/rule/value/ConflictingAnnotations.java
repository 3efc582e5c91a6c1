package dev.jpalint.internal.rule.value;

import static dev.jpalint.internal.model.Provider.ECLIPSELINK;
import static dev.jpalint.internal.model.Provider.HIBERNATE_6;
import static dev.jpalint.internal.model.Provider.HIBERNATE_7;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Nature;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Marker;
import dev.jpalint.internal.rule.AttributeRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;
import dev.jpalint.internal.rule.Kind;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;

/** An attribute has one kind of mapping, one key and one order. */
@AutoService(Rule.class)
public final class ConflictingAnnotations extends AttributeRule {
  /** The annotations that each set the kind of mapping, in the order in which Hibernate looks. */
  private static final List<Jpa> KINDS =
      List.of(
          Jpa.MANY_TO_ONE,
          Jpa.ONE_TO_ONE,
          Jpa.ONE_TO_MANY,
          Jpa.MANY_TO_MANY,
          Jpa.ELEMENT_COLLECTION,
          Jpa.EMBEDDED,
          Jpa.BASIC);

  public ConflictingAnnotations() {
    super(Kind.BROKEN, Preset.RECOMMENDED);
  }

  @Override
  protected List<Attribute> subjects(Model model) {
    return model.index().special();
  }

  @Override
  protected void check(Attribute attribute, Findings findings) {
    if (attribute.nature() != Nature.BASIC) {
      checkKinds(attribute, findings);
    }
    if (attribute.isId()) {
      checkId(attribute, findings);
    } else if (attribute.nature().isPlural()) {
      checkCollection(attribute, findings);
    }
  }

  private static void checkKinds(Attribute attribute, Findings findings) {
    Jpa first = null;
    for (int i = 0; i < KINDS.size(); i++) {
      Jpa kind = KINDS.get(i);
      if (!attribute.has(kind)) {
        continue;
      }
      if (first == null) {
        first = kind;
      } else if (first != Jpa.ELEMENT_COLLECTION && attribute.value().storage() != Storage.CUSTOM) {
        boolean mechanical =
            kind == Jpa.BASIC
                || (kind == Jpa.EMBEDDED && attribute.value().storage() == Storage.ENTITY);
        findings.add(
            attribute,
            both(first, kind),
            harm(attribute, first, kind),
            mechanical
                ? Misfits.remove(attribute, kind)
                : Fix.advice("keep the one that says what the attribute is"));
      }
    }
  }

  private static Harm harm(Attribute attribute, Jpa first, Jpa second) {
    String refusal = Misfits.refusal(attribute);
    Harm ignored = Harm.onAll("ignores one of the two");
    Storage storage = attribute.value().storage();
    if (first == Jpa.ONE_TO_MANY && second == Jpa.MANY_TO_MANY) {
      return ignored.andOnHibernate(refusal);
    } else if (first != Jpa.EMBEDDED && storage != Storage.ENTITY) {
      return storage == Storage.UNKNOWN ? Harm.NONE : Harm.always("only one of them can apply");
    } else if (second == Jpa.BASIC && attribute.nature().isToMany()) {
      return Harm.onHibernate("ignores @Basic")
          .and("stores the collection as serialized bytes", ECLIPSELINK);
    }
    return second == Jpa.ONE_TO_ONE || second == Jpa.ONE_TO_MANY || second == Jpa.MANY_TO_MANY
        ? ignored
        : Harm.onHibernate("ignores " + second).and(refusal, ECLIPSELINK);
  }

  private static void checkId(Attribute attribute, Findings findings) {
    if (attribute.isVersion()) {
      Harm harm = Harm.onAll(Misfits.refusal(attribute));
      findings.add(
          attribute,
          both(Jpa.ID, Jpa.VERSION),
          attribute.member().owner().has(Jpa.MAPPED_SUPERCLASS)
              ? harm.and("throws on the first persist", HIBERNATE_6, HIBERNATE_7)
              : harm,
          Fix.advice("keep the version in an attribute of its own"));
    } else if (attribute.has(Hibernate.FORMULA)) {
      findings.add(
          attribute,
          both(Jpa.ID, Hibernate.FORMULA),
          Harm.onHibernate(Misfits.refusal(attribute)),
          Fix.advice("map the id to a column"));
    }
  }

  private static void checkCollection(Attribute attribute, Findings findings) {
    String refusal = Misfits.refusal(attribute);
    if (attribute.has(Jpa.MAP_KEY) && attribute.has(Jpa.MAP_KEY_COLUMN)) {
      findings.add(
          attribute,
          both(Jpa.MAP_KEY, Jpa.MAP_KEY_COLUMN),
          Harm.onHibernate(refusal).and("ignores @MapKeyColumn", ECLIPSELINK),
          Misfits.remove(attribute, Jpa.MAP_KEY_COLUMN));
    }
    Marker sort =
        attribute.has(Hibernate.SORT_NATURAL)
            ? Hibernate.SORT_NATURAL
            : attribute.has(Hibernate.SORT_COMPARATOR) ? Hibernate.SORT_COMPARATOR : null;
    if (sort == Hibernate.SORT_NATURAL && attribute.has(Hibernate.SORT_COMPARATOR)) {
      findings.add(
          attribute,
          both(Hibernate.SORT_NATURAL, Hibernate.SORT_COMPARATOR),
          Harm.onHibernate(refusal),
          Fix.advice("keep one order"));
    } else if (sort != null && attribute.has(Jpa.ORDER_BY)) {
      findings.add(
          attribute,
          both(Jpa.ORDER_BY, sort),
          Harm.on(refusal, HIBERNATE_6, HIBERNATE_7),
          Fix.advice("keep one order"));
    } else if (attribute.has(Jpa.ORDER_BY) && attribute.has(Jpa.ORDER_COLUMN)) {
      findings.add(
          attribute,
          both(Jpa.ORDER_BY, Jpa.ORDER_COLUMN),
          Harm.NONE.ifPortable("the specification allows only one of them"),
          Fix.advice("keep one order"));
    }
  }

  private static String both(Marker one, Marker other) {
    return "has both @" + one.simpleName() + " and @" + other.simpleName();
  }
}
