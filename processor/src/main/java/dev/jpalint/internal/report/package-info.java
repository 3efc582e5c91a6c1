/** Decides which findings the user sees, and prints them through the compiler. Internal. */
@NullMarked
package dev.jpalint.internal.report;

import org.jspecify.annotations.NullMarked;
