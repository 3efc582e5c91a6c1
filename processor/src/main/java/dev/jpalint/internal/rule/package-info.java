/** What a rule is, and how rules run. The rules stand in the packages below, by topic. Internal. */
@NullMarked
package dev.jpalint.internal.rule;

import org.jspecify.annotations.NullMarked;
