package dev.jpalint.internal.read.lombok;

import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.AnnotationName;
import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.text.Names;
import java.util.List;

/** The names that Lombok gives the getter and the setter of a field. */
record LombokAccessors(String getter, String setter) {
  private static final AnnotationName ACCESSORS = Library.LOMBOK.annotation("Accessors");

  static LombokAccessors of(Field field, LombokClass owner) {
    Annotation style = Lombok.nearest(field, ACCESSORS);
    List<String> prefixes =
        (style != null && style.has("prefix"))
            ? style.list("prefix", String.class)
            : List.of(owner.lombokSetting("accessors.prefix").split(" ", -1));
    String name = withoutPrefix(field.name(), prefixes);
    boolean byDefault = owner.lombokSetting("accessors.fluent").equals("true");
    if (style == null ? byDefault : style.flag("fluent", byDefault)) {
      return new LombokAccessors(name, name);
    }
    // A boolean isOpen has the accessors of open.
    boolean isFlag = field.type().is("boolean");
    String stem = Names.capitalize(isFlag ? withoutPrefix(name, List.of("is")) : name);
    return new LombokAccessors((isFlag ? "is" : "get") + stem, "set" + stem);
  }

  private static String withoutPrefix(String name, List<String> prefixes) {
    for (String prefix : prefixes) {
      int end = prefix.length();
      if (end > 0
          && name.length() > end
          && name.startsWith(prefix)
          && !(Character.isLetter(prefix.charAt(end - 1))
              && Character.isLowerCase(name.charAt(end)))) {
        return Character.toLowerCase(name.charAt(end)) + name.substring(end + 1);
      }
    }
    return name;
  }
}
