package dev.jpalint.internal.read.sql;

import dev.jpalint.internal.model.migration.Dialect;
import dev.jpalint.internal.model.migration.SqlType;
import java.util.HashMap;
import java.util.Map;

/** The names of column types in each dialect, reduced to one name for each type. */
final class TypeNames {
  /** In each group, the first name stands for all. */
  private static final String COMMON =
      """
      smallint; integer, int; bigint; numeric, decimal, dec; date; boolean, bool; uuid; \
      char, character, nchar; time, time without time zone; \
      varchar, character varying, char varying, nvarchar, varchar2, nvarchar2""";

  private static final String POSTGRESQL =
      """
      smallint, int2, smallserial, serial2; integer, int4, serial, serial4; \
      bigint, int8, bigserial, serial8; oid; real, float4; double, double precision, float8, float; \
      money; bit; char, bpchar; text; bytea; json; jsonb; xml; interval; inet; \
      timetz, time with time zone; timestamp, timestamp without time zone; \
      timestamptz, timestamp with time zone""";

  private static final String MYSQL =
      """
      tinyint, int1; smallint, int2; mediumint, int3; integer, int4; bigint, int8, serial; \
      numeric, fixed; real, float, float4; double, double precision, real, float8; bit; tinytext; \
      text; mediumtext; longtext; json; enum; set; binary; varbinary; tinyblob; blob; mediumblob; \
      longblob; datetime; timestamp; year""";

  private static final String H2 =
      """
      tinyint; smallint, int2; integer, int4, serial; bigint, int8, bigserial, identity; \
      numeric, number; real, float4; double, double precision, float8, float; \
      varchar, varchar_ignorecase; clob, character large object; binary; json; enum; \
      varbinary, binary varying, bytea; blob, binary large object; timetz, time with time zone; \
      timestamp, timestamp without time zone, datetime; timestamptz, timestamp with time zone""";

  private final Map<String, String> bySynonym = new HashMap<>();

  TypeNames(Dialect dialect) {
    add(COMMON);
    add(
        switch (dialect) {
          case POSTGRESQL -> POSTGRESQL;
          case MYSQL -> MYSQL;
          case H2 -> H2;
          case OTHER ->
              "numeric, number; tinyint; bit; real; double, double precision, float; text";
        });
  }

  private void add(String groups) {
    for (String group : groups.split(";", -1)) {
      String[] synonyms = group.split(",", -1);
      for (String synonym : synonyms) {
        bySynonym.put(synonym.strip(), synonyms[0].strip());
      }
    }
  }

  /** The name that stands for a type, which is given in lower case and without its size. */
  String of(String words) {
    return bySynonym.getOrDefault(words, SqlType.UNKNOWN);
  }
}
