/** Works out what Lombok generates, whether or not it has run. Internal. */
@NullMarked
package dev.jpalint.internal.read.lombok;

import org.jspecify.annotations.NullMarked;
