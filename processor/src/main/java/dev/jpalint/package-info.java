/**
 * The annotation processor. Everything below {@code dev.jpalint.internal} may change at any time.
 */
@NullMarked
package dev.jpalint;

import org.jspecify.annotations.NullMarked;
