/** Reads POMs and Gradle's scripts as text, for what they tell of a module. Internal. */
@NullMarked
package dev.jpalint.internal.cli.buildfile;

import org.jspecify.annotations.NullMarked;
