/**
 * Which physical columns a change to an enum touches, and what each must hold afterwards. Internal.
 */
@NullMarked
package dev.jpalint.internal.model.conversion;

import org.jspecify.annotations.NullMarked;
