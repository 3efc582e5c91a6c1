/** The file of findings that a project has accepted. Internal. */
@NullMarked
package dev.jpalint.internal.report.baseline;

import org.jspecify.annotations.NullMarked;
