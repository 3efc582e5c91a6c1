package dev.jpalint.internal.provider;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnTypesTest {
  @ParameterizedTest
  @CsvSource({
    "postgresql, 7.4, LONG, bigint, false, false",
    "postgresql, 7.4, LONG, integer, true, false",
    "postgresql, 7.4, STRING_ENUM, enum, false, true",
    "postgresql, 7.4, STRING, jsonb, true, true",
    "mariadb, 6.6, STRING, char, true, false",
    "mariadb, 7.4, STRING, char, false, false",
    "h2, 7.4, UUID, integer, true, true",
    // A name is not taken for a longer one that starts or ends with it.
    "postgresql, 7.4, INSTANT, time, true, false",
    "postgresql, 7.4, STRING, char, true, false",
    "postgresql, 7.4, LOCAL_DATE, time, true, true",
    // A row can list no column at all.
    "mariadb, 6.6, JSON, json, true, false",
    "mariadb, 7.4, NAMED_ENUM, enum, false, true",
    // An untested version needs the tested ones on both sides to agree.
    "mariadb, 7.0, STRING, char, false, false",
    "mariadb, 6.3, STRING, char, true, false",
    "postgresql, 6.0, DURATION, bigint, false, false",
    "postgresql, 6.0, DURATION, uuid, true, true",
    // Beyond the tested versions the nearest one counts.
    "postgresql, 5.4, DURATION, numeric, true, false",
    "postgresql, 9.0, DURATION, bigint, true, false",
    // Nothing is claimed for what was not measured.
    "postgresql, 5.6, JSON, integer, false, false",
    "postgresql, 6.3, NAMED_ENUM, integer, false, false",
    "postgresql, 7.4, LONG, citext, false, false",
    "postgresql, 7.4, LONG, json jsonb, false, false",
    "postgresql, 7.4, LONG, '', false, false",
    "mysql, 7.4, LONG, date, false, false"
  })
  void answersFromTheTable(
      String database,
      String version,
      AttributeType attribute,
      String column,
      boolean isRefused,
      boolean fails) {
    ColumnTypes types = new ColumnTypes(database);
    Provider provider = Provider.hibernate(version);
    assertThat(types.isRefusedByValidate(provider, attribute, column)).isEqualTo(isRefused);
    assertThat(types.failsInUse(provider, attribute, column)).isEqualTo(fails);
  }

  @Test
  void knowsNothingOfEclipseLink() {
    ColumnTypes types = new ColumnTypes("postgresql");
    Provider provider = TestedRelease.ECLIPSELINK_5_0.provider();
    assertThat(types.isRefusedByValidate(provider, AttributeType.STRING, "jsonb")).isFalse();
    assertThat(types.failsInUse(provider, AttributeType.STRING, "jsonb")).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"postgresql", "mariadb", "h2"})
  void hasRowsForEveryTestedHibernate(String database) {
    ColumnTypes types = new ColumnTypes(database);
    for (TestedRelease release : TestedRelease.values()) {
      assertThat(types.isRefusedByValidate(release.provider(), AttributeType.LONG, "date"))
          .isEqualTo(release.provider().isHibernate());
    }
  }
}
