/** A shop with five mistakes, one for each core warning. It compiles and it starts. */
@NullMarked
package dev.jpalint.sample.flawed;

import org.jspecify.annotations.NullMarked;
