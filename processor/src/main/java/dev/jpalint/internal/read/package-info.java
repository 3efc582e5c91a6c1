/**
 * Builds the model from the compiler's elements and syntax trees, and from the project's resource
 * files. It gives annotations from {@code javax.persistence} and {@code jakarta.persistence} one
 * form, adds the members that Lombok generates, and evens out the differences between javac and
 * ECJ, so that most rules need not care about any of these. Internal.
 */
@NullMarked
package dev.jpalint.internal.read;

import org.jspecify.annotations.NullMarked;
