/** The contents of a report as plain data, and a writer for each format. Internal. */
@NullMarked
package dev.jpalint.internal.report.format;

import org.jspecify.annotations.NullMarked;
