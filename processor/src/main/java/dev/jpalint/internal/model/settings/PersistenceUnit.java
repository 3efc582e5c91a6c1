package dev.jpalint.internal.model.settings;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A unit of {@code persistence.xml}.
 *
 * @param provider the class in its {@code provider} element
 * @param classes the qualified names of the classes that it lists
 * @param excludesUnlisted whether classes that it does not list stay out of it
 */
public record PersistenceUnit(
    String name,
    @Nullable String provider,
    List<String> classes,
    List<String> mappingFiles,
    boolean excludesUnlisted) {}
