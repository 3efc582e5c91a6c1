/** Rules on what the methods, constructors and initializers of a managed type do. */
@NullMarked
package dev.jpalint.internal.rule.method;

import org.jspecify.annotations.NullMarked;
