/** The file that records what each stored enum value means. Internal. */
@NullMarked
package dev.jpalint.internal.report.enumlock;

import org.jspecify.annotations.NullMarked;
