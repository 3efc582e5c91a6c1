/**
 * Turns the compiler's elements and trees, and the project's resources, into the model. Only this
 * package knows of {@code javax} and {@code jakarta}, of Lombok, and of javac and ECJ. Internal.
 */
@NullMarked
package dev.jpalint.internal.read;

import org.jspecify.annotations.NullMarked;
