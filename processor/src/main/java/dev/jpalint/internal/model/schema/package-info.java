/** The tables and columns that a mapping stands for. Internal. */
@NullMarked
package dev.jpalint.internal.model.schema;

import org.jspecify.annotations.NullMarked;
