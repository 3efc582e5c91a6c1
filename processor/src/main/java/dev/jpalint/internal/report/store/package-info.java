/** What all files that outlast a compile share: their line format and safe updates. Internal. */
@NullMarked
package dev.jpalint.internal.report.store;

import org.jspecify.annotations.NullMarked;
