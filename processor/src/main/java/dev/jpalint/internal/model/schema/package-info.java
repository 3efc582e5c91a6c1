/** The tables and columns that a mapping describes. Internal. */
@NullMarked
package dev.jpalint.internal.model.schema;

import org.jspecify.annotations.NullMarked;
