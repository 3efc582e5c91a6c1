/** Rules on ids and their generators. Internal. */
@NullMarked
package dev.jpalint.internal.rule.id;

import org.jspecify.annotations.NullMarked;
