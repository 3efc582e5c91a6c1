package dev.jpalint.internal.model.settings;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A persistence unit from {@code persistence.xml}.
 *
 * @param provider the class named in its {@code provider} element
 * @param classes the qualified names of the classes that it lists
 * @param excludesUnlisted whether the unit contains only the listed classes
 * @param makesToOnesLazy whether its {@code default-to-one-fetch-type}, which JPA 4 added, is
 *     {@code LAZY}
 */
public record PersistenceUnit(
    String name,
    @Nullable String provider,
    List<String> classes,
    List<String> mappingFiles,
    boolean excludesUnlisted,
    boolean makesToOnesLazy) {}
