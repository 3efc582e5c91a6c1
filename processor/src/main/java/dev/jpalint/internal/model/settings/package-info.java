/** What a project's settings files tell the provider. Internal. */
@NullMarked
package dev.jpalint.internal.model.settings;

import org.jspecify.annotations.NullMarked;
