/** Attribute paths that annotations give as text, such as that of an {@code @OrderBy}. Internal. */
@NullMarked
package dev.jpalint.internal.model.path;

import org.jspecify.annotations.NullMarked;
