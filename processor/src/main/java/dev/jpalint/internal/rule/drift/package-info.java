/** The rule that compares enums with what the database already holds. */
@NullMarked
package dev.jpalint.internal.rule.drift;

import org.jspecify.annotations.NullMarked;
