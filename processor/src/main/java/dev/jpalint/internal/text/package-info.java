/** Spelling of Java names, and the phrases that many messages share. Internal. */
@NullMarked
package dev.jpalint.internal.text;

import org.jspecify.annotations.NullMarked;
