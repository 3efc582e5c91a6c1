/** How enums are stored, in which columns, and what the lock file recorded for them. Internal. */
@NullMarked
package dev.jpalint.internal.model.enums;

import org.jspecify.annotations.NullMarked;
