package dev.jpalint.internal.rule.association;

import static dev.jpalint.internal.model.Provider.ECLIPSELINK;
import static dev.jpalint.internal.model.Provider.HIBERNATE_5;
import static dev.jpalint.internal.model.Provider.HIBERNATE_7;

import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Wording;
import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.schema.Identifiers;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;
import java.util.List;

/** Checks the names in an {@code @OrderBy}, for {@link UnknownAttribute}. */
final class Ordering {
  private static final Harm ECLIPSELINK_REFUSES = Harm.on(Harm.NO_START, ECLIPSELINK);

  private Ordering() {}

  static void check(Attribute attribute, Annotation orderBy, Findings findings) {
    String order = orderBy.text("value", "");
    String direction = OrderClause.wrongDirection(order);
    if (direction != null) {
      findings.add(
          attribute,
          "has " + Wording.quote(direction) + " in @OrderBy, which is no direction",
          Harm.onAll("silently ignores it").and(Harm.NO_START, HIBERNATE_5, HIBERNATE_7),
          Fix.advice("write ASC or DESC, with a comma between attributes"));
    }
    if (OrderClause.hasStrayComma(order)) {
      findings.add(
          attribute,
          "has a comma with no attribute beside it in @OrderBy",
          Harm.on(Harm.NO_START, HIBERNATE_7),
          Fix.advice("remove the comma"));
    }
    for (String path : OrderClause.paths(order)) {
      checkThroughAssociation(attribute, orderBy, path, findings);
      Gap gap = UnknownAttribute.inElements(attribute, path);
      if (gap != null) {
        String likely = gap.likelyPath();
        findings.add(
            attribute,
            UnknownAttribute.fault(orderBy, path, attribute.value().type()),
            hibernateMayResolve(attribute, path)
                ? ECLIPSELINK_REFUSES
                : ECLIPSELINK_REFUSES.andOnHibernate(
                    "takes it for a column that nothing maps, and throws when it loads the collection"),
            likely == null
                ? Fix.advice(gap.advice())
                : Fix.unsafe(
                    gap.advice(),
                    new Change.SetElement(
                        attribute.member(),
                        Jpa.ORDER_BY,
                        "value",
                        OrderClause.replace(order, path, likely))));
      }
    }
  }

  /** A path that goes on through a to-one of the elements cannot be a column. */
  private static void checkThroughAssociation(
      Attribute attribute, Annotation orderBy, String path, Findings findings) {
    String first = Gap.firstStep(path);
    Entity elements =
        first.equals(path)
            ? null
            : attribute.model().entity(attribute.value().type().declaration());
    Attribute step = elements == null ? null : elements.attribute(first);
    Association association = step == null || !step.nature().isToOne() ? null : step.association();
    Entity target = association == null ? null : association.target();
    if (target == null) {
      return;
    }
    String rest = path.substring(first.length() + 1);
    Gap gap = Gap.inEntityOrId(target, rest);
    if (gap != null && !Gap.firstStep(rest).equals("id") && target.subclasses().isEmpty()) {
      findings.add(
          attribute,
          UnknownAttribute.fault(orderBy, rest, target),
          Harm.onAll(Harm.NO_START).and("throws when it loads the collection", HIBERNATE_5),
          Fix.advice(gap.advice()));
    }
  }

  /** Hibernate also takes the attributes of subclasses, and any column of the tables it reads. */
  private static boolean hibernateMayResolve(Attribute collection, String name) {
    if (LooseNames.mayBelongTo(collection, name) || isJoinColumn(collection, name)) {
      return true;
    }
    Model module = collection.model().wholeModule();
    Entity target = module.entity(collection.value().type().declaration());
    if (target == null) {
      return false;
    }
    for (Entity relative : target.root().withDescendants()) {
      if (LooseNames.mayBelongTo(relative.attributes(), name)
          || Identifiers.areAlike(
              relative.annotations().text(Jpa.DISCRIMINATOR_COLUMN, "name"), name)
          || Identifiers.areAlike(
              relative.annotations().text(Jpa.PRIMARY_KEY_JOIN_COLUMN, "name"), name)) {
        return true;
      }
    }
    return name.equalsIgnoreCase("id") || name.startsWith("id.") || name.equalsIgnoreCase("dtype");
  }

  /** Whether the name may be that of a column which the collection itself brings. */
  private static boolean isJoinColumn(Attribute collection, String name) {
    Association association = collection.association();
    Attribute owning = association == null ? null : association.owningSide();
    for (Annotation annotation : (owning == null ? collection : owning).annotations()) {
      List<Annotation> columns = annotation.list("joinColumns", Annotation.class);
      columns.addAll(annotation.list("inverseJoinColumns", Annotation.class));
      columns.add(annotation);
      for (Annotation column : columns) {
        if (Identifiers.areAlike(column.text("name"), name)) {
          return true;
        }
      }
    }
    String outline = Identifiers.outline(name);
    return outline.startsWith(Identifiers.outline(collection.name()))
        || outline.startsWith(Identifiers.outline(collection.owner().toString()) + "id");
  }
}
