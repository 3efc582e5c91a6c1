package dev.jpalint.internal.model;

import dev.jpalint.internal.model.code.JavaType;

/**
 * An attribute converter.
 *
 * @param attributeType the type that it converts from; unresolved if its supertypes do not tell
 * @param columnType the type that it converts to; unresolved if its supertypes do not tell
 * @param inherited whether it gets these two types through a generic base class
 */
public record Converter(
    JavaType type, JavaType attributeType, JavaType columnType, boolean inherited) {}
