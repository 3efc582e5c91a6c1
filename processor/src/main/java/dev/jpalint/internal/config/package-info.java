/** Compiler options and {@code jpalint.properties}, parsed once into one value. Internal. */
@NullMarked
package dev.jpalint.internal.config;

import org.jspecify.annotations.NullMarked;
