/** Reads XML, and applies the mappings of {@code orm.xml} on top of annotations. Internal. */
@NullMarked
package dev.jpalint.internal.read.xml;

import org.jspecify.annotations.NullMarked;
