/** Rules on associations and collections. Internal. */
@NullMarked
package dev.jpalint.internal.rule.association;

import org.jspecify.annotations.NullMarked;
