/** Java classes, members, types and annotations, independent of the compiler. Internal. */
@NullMarked
package dev.jpalint.internal.model.code;

import org.jspecify.annotations.NullMarked;
