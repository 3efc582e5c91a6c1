/** The engine that the processor and the command line share. Internal, as is all below it. */
@NullMarked
package dev.jpalint.internal;

import org.jspecify.annotations.NullMarked;
