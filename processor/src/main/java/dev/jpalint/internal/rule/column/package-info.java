/** Rules on tables and columns. Internal. */
@NullMarked
package dev.jpalint.internal.rule.column;

import org.jspecify.annotations.NullMarked;
