/** Rules on what an attribute stores, and how. Internal. */
@NullMarked
package dev.jpalint.internal.rule.value;

import org.jspecify.annotations.NullMarked;
