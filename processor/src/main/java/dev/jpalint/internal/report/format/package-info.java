/** What a report holds, as plain data, and the bytes of that in each format. Internal. */
@NullMarked
package dev.jpalint.internal.report.format;

import org.jspecify.annotations.NullMarked;
