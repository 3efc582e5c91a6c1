/** Reads XML, and lays the mappings of {@code orm.xml} over annotations. Internal. */
@NullMarked
package dev.jpalint.internal.read.xml;

import org.jspecify.annotations.NullMarked;
