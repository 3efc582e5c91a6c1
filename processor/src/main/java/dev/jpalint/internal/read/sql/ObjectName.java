package dev.jpalint.internal.read.sql;

import org.jspecify.annotations.Nullable;

/**
 * The name of a table, sequence or type, as the database stores it.
 *
 * @param schema null if the statement leaves it to the search path
 */
record ObjectName(@Nullable String schema, String name) {}
