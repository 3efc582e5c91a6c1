/**
 * A narrow reader of SQL, which replays DDL into a schema and marks what it cannot follow.
 * Internal.
 */
@NullMarked
package dev.jpalint.internal.read.sql;

import org.jspecify.annotations.NullMarked;
