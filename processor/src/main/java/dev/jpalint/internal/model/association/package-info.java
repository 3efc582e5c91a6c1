/** Facts about associations and collections: their other ends, keys and proxies. Internal. */
@NullMarked
package dev.jpalint.internal.model.association;

import org.jspecify.annotations.NullMarked;
