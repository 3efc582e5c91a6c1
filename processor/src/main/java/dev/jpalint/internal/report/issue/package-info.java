/** Turns findings into issues, which have a file, a line and text edits. Internal. */
@NullMarked
package dev.jpalint.internal.report.issue;

import org.jspecify.annotations.NullMarked;
