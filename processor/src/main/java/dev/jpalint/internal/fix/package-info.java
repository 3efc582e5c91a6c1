/** Finds declarations in their source files, and turns fixes into edits of those files. */
@NullMarked
package dev.jpalint.internal.fix;

import org.jspecify.annotations.NullMarked;
