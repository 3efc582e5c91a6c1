package dev.jpalint.internal.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.jpalint.internal.config.TextFile;
import dev.jpalint.internal.model.Setup;
import dev.jpalint.internal.read.files.ClassContainer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/**
 * Looks for the signs of each {@link Setup} in the code of a module, and in Hibernate's own files.
 */
final class SetupSearch {
  private static final List<String> OWN_FILES =
      List.of("hibernate.properties", "hibernate.cfg.xml");

  private final Classes classes;
  private final Set<Setup> found = EnumSet.noneOf(Setup.class);
  private final Set<Setup> searched = EnumSet.noneOf(Setup.class);

  /** Reads the classes of the compile that map nothing, and the files. */
  SetupSearch(Classes classes) {
    this.classes = classes;
    try {
      for (TypeElement root : classes.compilation().roots()) {
        if (root.getKind() == ElementKind.CLASS && !classes.annotations().isMapped(root)) {
          note(textOf(root));
        }
      }
      for (String name : OWN_FILES) {
        Path file = classes.compilation().files().resource(name);
        if (file != null) {
          note(TextFile.read(file));
        }
      }
    } catch (IOException unreadable) {
      found.addAll(EnumSet.allOf(Setup.class));
    }
  }

  boolean shows(Setup setup) {
    if (!found.contains(setup) && searched.add(setup) && showsOutsideCompile(setup)) {
      found.add(setup);
    }
    return found.contains(setup);
  }

  private boolean showsOutsideCompile(Setup setup) {
    for (String sign : setup.signs()) {
      if (!classes.compilation().survey().project().classesMentioning(sign).isEmpty()) {
        return true;
      }
    }
    return !classes.builtEarlier(setup.signs()).isEmpty();
  }

  private void note(String text) {
    // Every key, and every import that such code needs, holds one of these.
    if (text.contains("hibernate")
        || text.contains("EntityManagerFactory")
        || text.contains("Strategy")
        || text.contains("jackson")) {
      for (Setup setup : Setup.values()) {
        if (setup.showsIn(text)) {
          found.add(setup);
        }
      }
    }
  }

  /**
   * The source of a class or, for one that is compiled, its class file with the names and strings
   * in it.
   */
  private String textOf(TypeElement root) throws IOException {
    Compilation compilation = classes.compilation();
    String text = compilation.textOf(root);
    if (text != null) {
      return text;
    }
    Path source = compilation.sourceOf(root);
    if (source != null) {
      return TextFile.read(source);
    }
    String path = classes.of(root).internalName() + ".class";
    ClassContainer container = ClassContainer.holding(path, compilation.files());
    byte[] bytes = container == null ? null : container.read(path);
    return bytes == null ? "" : new String(bytes, ISO_8859_1);
  }
}
