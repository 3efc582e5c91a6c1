/** Rules on the classes of a mapping and on where their annotations are placed. Internal. */
@NullMarked
package dev.jpalint.internal.rule.type;

import org.jspecify.annotations.NullMarked;
