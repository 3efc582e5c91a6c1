package dev.jpalint.internal.model.code;

import org.jspecify.annotations.Nullable;

/**
 * The type of an annotation.
 *
 * @param declaration its class, unless that is missing from the class path or XML stands for it
 */
public record AnnotationType(
    Library library, String packageName, String simpleName, @Nullable JavaClass declaration)
    implements Marker {

  public String qualifiedName() {
    return packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
  }
}
