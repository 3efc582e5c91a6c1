/** What the database holds for enums, where it holds that, and what it held before. Internal. */
@NullMarked
package dev.jpalint.internal.model.enums;

import org.jspecify.annotations.NullMarked;
