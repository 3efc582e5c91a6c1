/** Writes report files, and keeps in them what a partial compile did not check. Internal. */
@NullMarked
package dev.jpalint.internal.report.file;

import org.jspecify.annotations.NullMarked;
