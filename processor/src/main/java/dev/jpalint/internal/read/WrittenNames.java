package dev.jpalint.internal.read;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.text.Names;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells from the imports of a file what a name means that the compiler could not resolve. */
final class WrittenNames {
  private final Classes classes;
  private final List<String> single = new ArrayList<>();

  /** The packages and classes, each with its dot, that are imported on demand and are missing. */
  private final List<String> missing = new ArrayList<>();

  WrittenNames(CompilationUnitTree unit, Classes classes) {
    this.classes = classes;
    for (ImportTree anImport : unit.getImports()) {
      String name = anImport.getQualifiedIdentifier().toString();
      if (!name.endsWith(".*")) {
        single.add(name);
      } else if (isMissing(name.substring(0, name.length() - 2))) {
        missing.add(name.substring(0, name.length() - 1));
      }
    }
  }

  private boolean isMissing(String packageOrClass) {
    return !classes.hasPackage(packageOrClass) && classes.find(packageOrClass) == null;
  }

  /** The qualified name of an annotation; null if no import can have brought it in. */
  @Nullable String annotation(String written) {
    String name = explicit(written);
    if (name != null) {
      return name;
    }
    String likeliest = null;
    for (String prefix : missing) {
      if (Libraries.declares(prefix, firstPart(written))) {
        return prefix + written;
      } else if (likeliest == null || doubt(prefix) < doubt(likeliest)) {
        likeliest = prefix;
      }
    }
    return likeliest == null ? null : likeliest + written;
  }

  /** How unlikely a package is to hold an annotation that jpalint has not heard of. */
  private static int doubt(String prefix) {
    Library library = Libraries.of(prefix);
    if (library == Library.OTHER) {
      return 0;
    }
    return library == Library.LOMBOK || library == Library.JACKSON ? 2 : 1;
  }

  /** Whether a name such as {@code FetchMode.JOIN} is an enum constant of a known library. */
  boolean isEnumConstant(String written) {
    String name = explicit(written);
    if (name != null) {
      return Libraries.of(name) != Library.OTHER;
    }
    boolean found = false;
    for (String prefix : missing) {
      if (Libraries.declares(prefix, firstPart(written))) {
        return true;
      } else if (Libraries.of(prefix) == Library.OTHER) {
        return false;
      }
      // A bare name can only come from the members of a class, and a qualified one from a package.
      found |= written.contains(".") != Character.isUpperCase(lastPart(prefix).charAt(0));
    }
    return found;
  }

  private static String lastPart(String prefix) {
    return Names.simple(prefix.substring(0, prefix.length() - 1));
  }

  /** A name that is qualified as it stands, or by an import of its own. */
  private @Nullable String explicit(String written) {
    String first = firstPart(written);
    for (String name : single) {
      if (name.endsWith("." + first)) {
        return name + written.substring(first.length());
      }
    }
    return Character.isLowerCase(written.charAt(0)) && written.contains(".") ? written : null;
  }

  private static String firstPart(String name) {
    int dot = name.indexOf('.');
    return dot < 0 ? name : name.substring(0, dot);
  }
}
