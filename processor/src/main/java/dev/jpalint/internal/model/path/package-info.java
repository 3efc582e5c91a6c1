/** Attribute paths that annotations such as {@code @OrderBy} give as text. Internal. */
@NullMarked
package dev.jpalint.internal.model.path;

import org.jspecify.annotations.NullMarked;
