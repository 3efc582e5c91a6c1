package dev.jpalint.internal.read.lombok;

import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Method;

/** A class, with the additional facts that are needed to work out what Lombok generates for it. */
public interface LombokClass extends JavaClass {
  /**
   * The lower-case value of a {@code lombok.config} key, or an empty string if it is not set. The
   * key is given without its {@code lombok.} prefix.
   */
  String lombokSetting(String key);

  /** Whether Lombok has already run and added this method to the class. */
  boolean isInjected(Method method);

  /** A class of the JDK, by its qualified name. */
  JavaType jdkType(String name);

  /** The method with the mappings from {@code orm.xml} applied to it. */
  Method mapped(Method method);
}
