package dev.jpalint.verification.migration;

import dev.jpalint.verification.provider.Server;

/**
 * The queries that read a {@link Catalog} on one server.
 *
 * @param columns gives the table, the column, its type, size and scale, whether it takes NULL,
 *     whether the database fills it, and its labels in quotes
 * @param checks gives the table and the name of a check
 * @param sequences gives the sequence and, except on MariaDB, its step
 */
record CatalogQueries(String columns, String checks, String sequences) {

  // The information schema leaves out materialized views and the sequences of identity columns.
  private static final CatalogQueries POSTGRESQL =
      new CatalogQueries(
          """
          select n.nspname || '.' || c.relname, a.attname,
            case when t.typtype = 'e' then 'enum' else format_type(t.oid, null) end,
            coalesce(information_schema._pg_char_max_length(t.oid, a.atttypmod),
              information_schema._pg_numeric_precision(t.oid, a.atttypmod), 0),
            coalesce(information_schema._pg_numeric_scale(t.oid, a.atttypmod), 0),
            case when a.attnotnull then 'NO' else 'YES' end,
            case when a.attidentity <> '' or exists (
                select from pg_attrdef d where d.adrelid = c.oid and d.adnum = a.attnum
                  and pg_get_expr(d.adbin, c.oid) not like 'NULL::%')
              then 'YES' else 'NO' end,
            coalesce((select string_agg(quote_literal(enumlabel), ',')
              from pg_enum where enumtypid = t.oid), '')
          from pg_class c join pg_namespace n on n.oid = c.relnamespace
            join pg_attribute a on a.attrelid = c.oid join pg_type t on t.oid = a.atttypid
          where c.relkind in ('r', 'p', 'v', 'm') and a.attnum > 0 and not a.attisdropped
            and n.nspname not in ('pg_catalog', 'information_schema')""",
          """
          select n.nspname || '.' || c.relname, k.conname
          from pg_constraint k join pg_class c on c.oid = k.conrelid
            join pg_namespace n on n.oid = c.relnamespace
          where k.contype = 'c'""",
          "select schemaname || '.' || sequencename, increment_by from pg_sequences");

  private static final CatalogQueries MARIADB =
      new CatalogQueries(
          """
          select concat('.', table_name), column_name,
            if(column_type = 'tinyint(1)', 'boolean', data_type),
            coalesce(character_maximum_length, numeric_precision, 0), coalesce(numeric_scale, 0),
            is_nullable,
            if(column_default <> 'NULL' or extra like '%auto_increment%' or is_generated = 'ALWAYS',
              'YES', 'NO'),
            if(data_type = 'enum', column_type, '')
          from information_schema.columns where table_schema = database()""",
          """
          select concat('.', table_name), constraint_name
          from information_schema.check_constraints where constraint_schema = database()""",
          """
          select concat('.', table_name) from information_schema.tables
          where table_schema = database() and table_type = 'SEQUENCE'""");

  private static final CatalogQueries H2 =
      new CatalogQueries(
          """
          select c.table_schema || '.' || c.table_name, column_name, data_type,
            coalesce(character_maximum_length, numeric_precision, 0), coalesce(numeric_scale, 0),
            is_nullable,
            case when column_default <> 'NULL' or is_identity = 'YES' or is_generated = 'ALWAYS'
              then 'YES' else 'NO' end,
            coalesce((select listagg('''' || value_name || '''')
              from information_schema.enum_values e
              where e.object_schema = c.table_schema and e.object_name = c.table_name
                and e.enum_identifier = c.dtd_identifier), '')
          from information_schema.columns c where c.table_schema <> 'INFORMATION_SCHEMA'""",
          """
          select table_schema || '.' || table_name, constraint_name
          from information_schema.table_constraints where constraint_type = 'CHECK'""",
          """
          select sequence_schema || '.' || sequence_name, increment
          from information_schema.sequences""");

  static CatalogQueries of(Server server) {
    return switch (server) {
      case POSTGRESQL -> POSTGRESQL;
      case MARIADB -> MARIADB;
      case H2 -> H2;
    };
  }
}
