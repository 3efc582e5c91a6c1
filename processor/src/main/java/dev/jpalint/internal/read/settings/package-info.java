/** Reads {@code persistence.xml} and the settings files of Spring Boot and Quarkus. Internal. */
@NullMarked
package dev.jpalint.internal.read.settings;

import org.jspecify.annotations.NullMarked;
