package dev.jpalint.internal.provider;

import static dev.jpalint.internal.provider.Effect.IGNORES;
import static dev.jpalint.internal.provider.Effect.NO_START;
import static dev.jpalint.internal.provider.Effect.ignored;
import static dev.jpalint.internal.provider.Effect.throwsOnFirstUse;
import static dev.jpalint.internal.provider.ProviderRange.ALL;
import static dev.jpalint.internal.provider.ProviderRange.ECLIPSELINK;
import static dev.jpalint.internal.provider.ProviderRange.HIBERNATE;

/** What providers do with mistakes in accessors, callbacks and the place of annotations. */
public final class MemberHarms {
  public static final Harm TWO_GETTERS = Harm.stops(HIBERNATE);
  public static final Harm ANNOTATION_NOT_READ = Harm.on(ALL, IGNORES);

  /** EclipseLink does read the annotation, and refuses it there. */
  public static final Harm ANNOTATION_OUT_OF_PLACE = ANNOTATION_NOT_READ.and(ECLIPSELINK, NO_START);

  public static final Harm UNSTORABLE_WITHOUT_ANNOTATION =
      Harm.on(
          HIBERNATE,
          new Effect(Outcome.NO_START, "cannot map the attribute without it, and will not start"));
  public static final Harm CALLBACK_WITH_WRONG_PARAMETER_COUNT = Harm.stops(ALL);
  public static final Harm TWO_CALLBACKS_FOR_ONE_EVENT = Harm.stops(ALL);
  public static final Harm LISTENER_FOR_OTHER_TYPE =
      Harm.on(HIBERNATE.before("8.0"), throwsOnFirstUse("throws when the event occurs"))
          .and(ECLIPSELINK, NO_START);
  public static final Harm CALLBACK_WITH_RESULT = Harm.stops(HIBERNATE);
  public static final Harm STATIC_OR_FINAL_CALLBACK = Harm.stops(ECLIPSELINK);
  public static final Harm MAPPED_PROPERTY_WITH_NO_SETTER = Harm.stops(ALL);
  public static final Harm MAPPED_GETTER_ABOVE_ITS_SETTER =
      Harm.stops(HIBERNATE.since("6.6"), ECLIPSELINK);
  public static final Harm PLAIN_GETTER_ABOVE_ITS_SETTER = Harm.stops(HIBERNATE.since("6.6"));
  public static final Harm PLAIN_GETTER_WITH_NO_SETTER = Harm.stops(HIBERNATE);
  public static final Harm FOREIGN_TRANSIENT =
      Harm.on(ALL, ignored("ignores it, and maps the attribute all the same"));
  public static final Harm FOREIGN_VERSION = Harm.on(ALL, ignored("ignores it, and locks nothing"));

  /** Two callbacks of a listener for one event, which take different entities. */
  public static final Harm OVERLOADED_LISTENER = Harm.stops(HIBERNATE.before("8.0"), ECLIPSELINK);

  /** Overrides the refusal of a missing setter on the versions that notice it too late. */
  public static final Harm EMBEDDABLE_WITH_NO_SETTER =
      Harm.on(
          HIBERNATE.since("6.0").before("6.6"),
          throwsOnFirstUse("throws when it loads the embeddable"));

  private MemberHarms() {}
}
