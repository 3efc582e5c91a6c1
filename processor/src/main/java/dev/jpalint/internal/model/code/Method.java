package dev.jpalint.internal.model.code;

import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** A method or a constructor. */
public final class Method extends Member {
  /** The name of every constructor. */
  public static final String CONSTRUCTOR = "<init>";

  private final List<JavaType> parameters;
  private final @Nullable Declaration generatedFrom;

  public Method(Header header, List<JavaType> parameters, @Nullable Declaration generatedFrom) {
    super(header);
    this.parameters = parameters;
    this.generatedFrom = generatedFrom;
  }

  public List<JavaType> parameters() {
    return parameters;
  }

  /** For a method with no source of its own, the field or class that the user edits instead. */
  public @Nullable Declaration generatedFrom() {
    return generatedFrom;
  }

  public boolean isConstructor() {
    return name().equals(CONSTRUCTOR);
  }

  public boolean isGetter() {
    if (!parameters.isEmpty() || is(Modifier.STATIC) || type().is("void")) {
      return false;
    }
    return hasPrefix("get") || (hasPrefix("is") && type().boxedName().equals("java.lang.Boolean"));
  }

  public boolean isSetter() {
    return parameters.size() == 1 && !is(Modifier.STATIC) && hasPrefix("set");
  }

  private boolean hasPrefix(String prefix) {
    return name().startsWith(prefix) && name().length() > prefix.length();
  }

  @Override
  public String propertyName() {
    if (isGetter() || isSetter()) {
      return Names.decapitalize(name().substring(name().startsWith("is") ? 2 : 3));
    }
    return name();
  }

  @Override
  public String display() {
    return isConstructor() ? owner().name() + "()" : owner().name() + "." + name() + "()";
  }
}
