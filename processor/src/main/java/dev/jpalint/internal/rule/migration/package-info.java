/** Rules that compare the mapping with the schema which the migrations leave. Internal. */
@NullMarked
package dev.jpalint.internal.rule.migration;

import org.jspecify.annotations.NullMarked;
