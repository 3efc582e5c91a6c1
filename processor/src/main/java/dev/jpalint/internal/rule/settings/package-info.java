/** Rules on settings files. Internal. */
@NullMarked
package dev.jpalint.internal.rule.settings;

import org.jspecify.annotations.NullMarked;
