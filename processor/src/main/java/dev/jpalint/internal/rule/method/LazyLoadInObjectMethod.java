package dev.jpalint.internal.rule.method;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Container;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Provider;
import dev.jpalint.internal.model.code.Declaration;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.rule.EntityRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;
import dev.jpalint.internal.rule.Kind;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;

/** Loggers, debuggers and hash tables call these methods where nobody expects a query. */
@AutoService(Rule.class)
public final class LazyLoadInObjectMethod extends EntityRule {
  private static final String LOADS = "loads the whole collection for it";

  public LazyLoadInObjectMethod() {
    super(Kind.PERFORMANCE, Preset.RECOMMENDED);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of("RecursiveToString", "RecursiveHashCode");
  }

  @Override
  protected void check(Entity entity, Findings findings) {
    ObjectMethods methods = ObjectMethods.of(entity.model());
    for (String name : ObjectMethods.NAMES) {
      Trace trace = methods.traceOfLinks(entity, name);
      for (Touch touch : trace == null ? List.<Touch>of() : trace.touches()) {
        if (loads(touch)
            && !methods
                .cycles(name.equals("equals") ? "hashCode" : name)
                .involve(touch.attribute())) {
          Declaration site = ObjectMethods.siteOf(touch);
          findings.add(
              site,
              ObjectMethods.subject(site, name),
              "reads the lazy collection " + touch.attribute(),
              harm(touch),
              ObjectMethods.leaveOut(touch.attribute(), site, name));
        }
      }
    }
  }

  private static boolean loads(Touch touch) {
    return touch.action() == Touch.Action.CALL
        && touch.isRoutine()
        && touch.place().holdsElements()
        && !touch.name().equals("getClass")
        && touch.attribute().isLazy()
        && !isLoadedOtherwise(touch.attribute());
  }

  /** Hibernate loads an array or a joined collection with its owner, whatever the fetch type. */
  private static boolean isLoadedOtherwise(Attribute collection) {
    return collection.container() == Container.ARRAY
        || collection.has(Hibernate.LAZY_COLLECTION)
        || collection.isJoinFetched();
  }

  private static Harm harm(Touch touch) {
    boolean opensSession =
        touch.attribute().model().settings().has("hibernate.enable_lazy_load_no_trans", "true");
    String onHibernate = opensSession ? LOADS : LOADS + ", or throws once the session is closed";
    // EclipseLink prints a placeholder, and Hibernate's unordered list is equal to itself alone.
    if (touch.name().equals("toString")) {
      return Harm.onHibernate(onHibernate);
    }
    Harm harm = Harm.on(LOADS, Provider.ECLIPSELINK);
    boolean byIdentity = ObjectMethods.NAMES.contains(touch.name()) && touch.attribute().isBag();
    return byIdentity ? harm : harm.andOnHibernate(onHibernate);
  }
}
