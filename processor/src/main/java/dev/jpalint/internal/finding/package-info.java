/** What jpalint has to say, as plain data. Internal. */
@NullMarked
package dev.jpalint.internal.finding;

import org.jspecify.annotations.NullMarked;
