/** What the methods of a managed type do to its attributes. Internal. */
@NullMarked
package dev.jpalint.internal.model.method;

import org.jspecify.annotations.NullMarked;
