/** Rules on hierarchies of entities. Internal. */
@NullMarked
package dev.jpalint.internal.rule.inheritance;

import org.jspecify.annotations.NullMarked;
