/** Reads what a method does from javac's syntax trees. Internal. */
@NullMarked
package dev.jpalint.internal.read.body;

import org.jspecify.annotations.NullMarked;
