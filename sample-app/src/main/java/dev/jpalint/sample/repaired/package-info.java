/** The same shop repaired. It passes the preset {@code strict} with every finding an error. */
@NullMarked
package dev.jpalint.sample.repaired;

import org.jspecify.annotations.NullMarked;
