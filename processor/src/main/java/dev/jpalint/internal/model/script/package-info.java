/** Writes the SQL that converts the stored values of enums. Internal. */
@NullMarked
package dev.jpalint.internal.model.script;

import org.jspecify.annotations.NullMarked;
