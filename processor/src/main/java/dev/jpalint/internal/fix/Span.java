package dev.jpalint.internal.fix;

/** A range of characters in a source file. The end is exclusive. */
public record Span(SourceFile file, int start, int end) {}
