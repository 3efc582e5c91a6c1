package dev.jpalint.internal.model;

import dev.jpalint.internal.model.code.JavaType;

/**
 * An attribute converter.
 *
 * @param attributeType the type that it converts, unresolved where its supertypes do not tell
 * @param columnType the type that it stores, likewise
 * @param inherited whether it takes these two from a generic base class
 */
public record Converter(
    JavaType type, JavaType attributeType, JavaType columnType, boolean inherited) {}
