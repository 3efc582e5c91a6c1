package dev.jpalint.verification.provider.column;

import dev.jpalint.verification.provider.Server;
import java.util.List;
import java.util.stream.Stream;

/**
 * A column type of a server.
 *
 * @param name its canonical name in the table
 * @param spellings its SQL in each size to try, where {@code %s} stands for the labels of an enum
 */
record ColumnType(String name, List<String> spellings) {
  private static final String POSTGRESQL =
      """
      smallint; integer; bigint; oid; numeric=numeric(38,2)/numeric(19,0); real;
      double=double precision; money; boolean; bit=bit(1)/bit(8); char=char(255)/char(36)/char(1);
      varchar=varchar(255)/varchar(1); text; bytea; uuid; json; jsonb; xml; date; time; timetz;
      timestamp; timestamptz; interval; inet; enum=grade; array=text[]
      """;
  private static final String MARIADB =
      """
      boolean=tinyint(1); bit=bit(1)/bit(64); tinyint; smallint; mediumint; integer; bigint;
      numeric=decimal(38,2)/decimal(19,0); real=float; double; char=char(255)/char(36)/char(1);
      varchar=varchar(255)/varchar(1); tinytext; text; mediumtext; longtext; json; enum=enum(%s);
      set=set(%s); binary=binary(16)/binary(255)/binary(36)/binary(19)/binary(10)/binary(8)/binary(1);
      varbinary=varbinary(255)/varbinary(16);
      tinyblob; blob; mediumblob; longblob; uuid; date; time; datetime; timestamp; year
      """;
  private static final String H2 =
      """
      boolean; tinyint; smallint; integer; bigint; numeric=numeric(38,2)/numeric(19,0); real;
      double=double precision; char=char(255)/char(36)/char(1); varchar=varchar(255)/varchar(1);
      clob; binary=binary(16)/binary(255)/binary(8)/binary(4)/binary(2)/binary(1);
      varbinary=varbinary(255)/varbinary(16); blob; uuid; json; enum=enum(%s); date; time;
      timetz=time with time zone; timestamp; timestamptz=timestamp with time zone
      """;

  static List<ColumnType> of(Server server) {
    String types =
        switch (server) {
          case POSTGRESQL -> POSTGRESQL;
          case MARIADB -> MARIADB;
          case H2 -> H2;
        };
    return Stream.of(types.split(";", -1))
        .map(type -> type.strip().split("=", 2))
        .map(type -> new ColumnType(type[0], List.of(type[type.length - 1].split("/", -1))))
        .toList();
  }

  boolean hasLabels() {
    return name.equals("enum") || name.equals("set");
  }
}
