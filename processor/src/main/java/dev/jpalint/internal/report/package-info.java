/** Decides which findings are shown, and writes them to the compiler and to files. Internal. */
@NullMarked
package dev.jpalint.internal.report;

import org.jspecify.annotations.NullMarked;
