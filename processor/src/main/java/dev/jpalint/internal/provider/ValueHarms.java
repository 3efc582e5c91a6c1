package dev.jpalint.internal.provider;

import static dev.jpalint.internal.provider.Effect.FAILS_SOONER_OR_LATER;
import static dev.jpalint.internal.provider.Effect.NO_START;
import static dev.jpalint.internal.provider.Effect.THROWS_ON_PERSIST;
import static dev.jpalint.internal.provider.Effect.fragile;
import static dev.jpalint.internal.provider.Effect.ignored;
import static dev.jpalint.internal.provider.Effect.noSchema;
import static dev.jpalint.internal.provider.Effect.throwsOnFirstUse;
import static dev.jpalint.internal.provider.Effect.wrongData;
import static dev.jpalint.internal.provider.ProviderRange.ALL;
import static dev.jpalint.internal.provider.ProviderRange.ECLIPSELINK;
import static dev.jpalint.internal.provider.ProviderRange.HIBERNATE;

/** What providers do with mistakes in the type of a value and the annotations on it. */
public final class ValueHarms {
  private static final Effect IGNORES_ANNOTATION = ignored("ignores the annotation");

  /** Applies to the providers for which the model finds no way to store a value. */
  public static final Harm UNSTORABLE_TYPE = Harm.stops(ALL);

  /** An annotation such as {@code @Lob} on a collection of entities or embeddables. */
  public static final Harm BASIC_ANNOTATION_ON_COLLECTION = Harm.on(HIBERNATE, IGNORES_ANNOTATION);

  public static final Harm BASIC_ANNOTATION_ON_TO_ONE_OR_EMBEDDED =
      BASIC_ANNOTATION_ON_COLLECTION.and(ECLIPSELINK, NO_START);
  public static final Harm ENUMERATED_ON_OTHER_TYPE = Harm.stops(ALL);
  public static final Harm ENUMERATED_ON_ARRAY_OF_OTHER_TYPE = Harm.stops(HIBERNATE);
  public static final Harm ENUMERATED_ON_OTHER_ELEMENTS =
      Harm.on(HIBERNATE.since("6.0"), IGNORES_ANNOTATION);
  public static final Harm ENUMERATED_VALUE_OF_OTHER_TYPE = Harm.stops(HIBERNATE.since("7.0"));
  public static final Harm LOB_ON_SMALL_TYPE =
      Harm.on(ALL, wrongData("stores it as serialized bytes, which no query can read"))
          .and(HIBERNATE.since("6.0"), IGNORES_ANNOTATION);
  public static final Harm LOB_NOT_SERIALIZABLE =
      Harm.on(HIBERNATE.before("6.0"), throwsOnFirstUse("throws when it saves a value"));
  public static final Harm ORDER_ON_SINGLE_VALUE =
      Harm.on(ALL, IGNORES_ANNOTATION).and(HIBERNATE.since("7.0"), NO_START);
  public static final Harm ORDER_COLUMN_ON_SET =
      Harm.on(HIBERNATE, IGNORES_ANNOTATION)
          .and(HIBERNATE.since("7.0"), NO_START)
          .and(ECLIPSELINK, NO_START);
  public static final Harm ORDER_COLUMN_ON_MAP_OR_COLLECTION =
      Harm.stops(HIBERNATE.since("7.0"), ECLIPSELINK);
  public static final Harm MAP_KEY_ON_OTHER_TYPE =
      Harm.on(ALL, IGNORES_ANNOTATION).and(HIBERNATE.since("7.0"), NO_START);
  public static final Harm EMBEDDED_PLAIN_CLASS = Harm.stops(ECLIPSELINK);
  public static final Harm EMBEDDED_ENUM =
      Harm.stops(ECLIPSELINK)
          .and(HIBERNATE, wrongData("takes the enum for an embeddable, and loses its value"));
  public static final Harm EMBEDDED_COLLECTION =
      Harm.stops(ALL)
          .and(HIBERNATE.before("6.2"), wrongData("does not store its elements"))
          .and(HIBERNATE.since("6.2"), FAILS_SOONER_OR_LATER);
  public static final Harm UTIL_DATE =
      Harm.on(
          HIBERNATE,
          fragile("loads a java.sql subclass, which may not equal the Date that was saved"));
  public static final Harm LOB_ON_POSTGRESQL =
      Harm.on(
          HIBERNATE,
          wrongData(
              "stores only the number of a large object, which cannot be read outside a transaction and stays behind when the row is deleted"));
  public static final Harm TEMPORAL_ON_OTHER_TYPE =
      Harm.stops(HIBERNATE.before("6.0"), ECLIPSELINK);
  public static final Harm CALENDAR_AS_TIME = Harm.stops(HIBERNATE.before("6.0"));
  public static final Harm TEMPORAL_ON_NON_TEMPORAL =
      TEMPORAL_ON_OTHER_TYPE.and(HIBERNATE.since("6.0"), IGNORES_ANNOTATION);
  public static final Harm WRONG_PRECISION_ON_TIMESTAMP =
      Harm.stops(ALL)
          .and(
              HIBERNATE.since("6.0").before("7.3"),
              throwsOnFirstUse("throws when it saves or loads a value"));
  public static final Harm WRONG_TEMPORAL_PRECISION = Harm.stops(ALL);
  public static final Harm EMBEDS_ITSELF = Harm.stops(ALL);
  public static final Harm OPEN_TYPE_VARIABLE = Harm.stops(HIBERNATE);
  public static final Harm SERIALIZED_ENTITY =
      Harm.on(HIBERNATE, wrongData("stores a serialized copy in place of a foreign key"));
  public static final Harm VERSION_IN_EMBEDDABLE = Harm.stops(HIBERNATE);
  public static final Harm VERSION_OF_UNPORTABLE_TYPE = Harm.stops(ECLIPSELINK);
  public static final Harm VERSION_OF_UNFIT_TYPE = Harm.stops(ALL);
  public static final Harm SECOND_VERSION =
      Harm.on(ALL, ignored("advances only one of them"))
          .and(HIBERNATE.since("7.3"), THROWS_ON_PERSIST);

  public static final Harm LOB_ON_SMALL_ID =
      LOB_ON_SMALL_TYPE.and(HIBERNATE.before("6.0"), noSchema("cannot create the primary key"));

  public static final Harm OPEN_TYPE_VARIABLE_WITH_SUBCLASS = Harm.stops(HIBERNATE.since("7.0"));

  /**
   * EclipseLink checks the type at start-up only for a plain attribute of the entity itself. It may
   * try to serialize an id, an inherited attribute or one under {@code @Convert}.
   */
  public static final Harm UNSTORABLE_TYPE_CHECKED_LATE =
      UNSTORABLE_TYPE.and(ECLIPSELINK, FAILS_SOONER_OR_LATER);

  public static final Harm ENUMERATED_ON_COLLECTION_OF_OTHER_TYPE =
      Harm.stops(HIBERNATE).and(ECLIPSELINK, FAILS_SOONER_OR_LATER);

  /**
   * EclipseLink looks for {@code @Id}, {@code @Version} and {@code @Basic} before
   * {@code @Embedded}.
   */
  public static final Harm EMBEDDED_BESIDE_BASIC_MAPPING =
      Harm.on(ECLIPSELINK, ignored("ignores @Embedded"));

  private ValueHarms() {}

  public static Harm embeddedBasic(String type) {
    return Harm.stops(ECLIPSELINK)
        .and(
            HIBERNATE,
            throwsOnFirstUse("tries to map the fields of " + type + " to columns, and fails"));
  }

  /**
   * A raw superclass leaves a type open, and an annotation may tell Hibernate how to map it all the
   * same.
   */
  public static Harm annotatedVariableOfRawSuperclass(String variable) {
    return Harm.on(
        HIBERNATE, wrongData("refuses the attribute, or maps it as the bound of " + variable));
  }
}
