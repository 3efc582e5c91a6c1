/**
 * What each version of each provider does. No other package names a version of Hibernate: the model
 * asks for a {@link dev.jpalint.internal.provider.Trait}, and a rule picks a {@link
 * dev.jpalint.internal.provider.Harm} from one of the catalogs, such as {@link
 * dev.jpalint.internal.provider.IdHarms}. Internal.
 */
@NullMarked
package dev.jpalint.internal.provider;

import org.jspecify.annotations.NullMarked;
