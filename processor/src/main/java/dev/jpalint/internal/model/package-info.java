/**
 * The mapping as a provider sees it, with access types, generics, overrides and defaults resolved.
 * Nothing changes once {@link dev.jpalint.internal.model.Model#resolve} has returned. Internal.
 */
@NullMarked
package dev.jpalint.internal.model;

import org.jspecify.annotations.NullMarked;
