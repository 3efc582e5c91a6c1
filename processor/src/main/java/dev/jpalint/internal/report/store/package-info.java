/** The line format and the safe updating of the files that are kept between compiles. Internal. */
@NullMarked
package dev.jpalint.internal.report.store;

import org.jspecify.annotations.NullMarked;
