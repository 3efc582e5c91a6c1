/** Finds the files of a module and of its class path, and reads class files. Internal. */
@NullMarked
package dev.jpalint.internal.read.files;

import org.jspecify.annotations.NullMarked;
