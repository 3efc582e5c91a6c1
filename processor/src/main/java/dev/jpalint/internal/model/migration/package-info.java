/** The schema that a project's migrations leave in the database. Internal. */
@NullMarked
package dev.jpalint.internal.model.migration;

import org.jspecify.annotations.NullMarked;
