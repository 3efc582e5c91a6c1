package dev.jpalint.internal.read.lombok;

import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Method;

/** A class, with what it takes a compiler to tell about Lombok's work on it. */
public interface LombokClass extends JavaClass {
  /** The value in lower case that {@code lombok.config} gives a key below {@code lombok.}. */
  String lombokSetting(String key);

  /** Whether Lombok has run and put the method in. */
  boolean isInjected(Method method);

  /** A class of the JDK, by its qualified name. */
  JavaType jdkType(String name);

  /** A generated method with what a mapping file says of it. */
  Method mapped(Method method);
}
