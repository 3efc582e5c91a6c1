/** The command line, which reads projects through javac and runs the processor's own linter. */
@NullMarked
package dev.jpalint.internal.cli;

import org.jspecify.annotations.NullMarked;
