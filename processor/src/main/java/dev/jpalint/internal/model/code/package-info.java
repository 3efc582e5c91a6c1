/** Java classes, members, types and annotations, the same from every compiler. Internal. */
@NullMarked
package dev.jpalint.internal.model.code;

import org.jspecify.annotations.NullMarked;
