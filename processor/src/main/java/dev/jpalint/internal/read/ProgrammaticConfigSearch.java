package dev.jpalint.internal.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.jpalint.internal.config.TextFile;
import dev.jpalint.internal.model.ProgrammaticConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/**
 * Looks for the signs of each {@link ProgrammaticConfig} in the code of a module, and in
 * Hibernate's own files.
 */
final class ProgrammaticConfigSearch {
  private static final List<String> OWN_FILES =
      List.of("hibernate.properties", "hibernate.cfg.xml");

  private final Classes classes;
  private final Set<ProgrammaticConfig> found = EnumSet.noneOf(ProgrammaticConfig.class);
  private final Set<ProgrammaticConfig> searched = EnumSet.noneOf(ProgrammaticConfig.class);

  /** Reads the classes of the compile that map nothing, and the files. */
  ProgrammaticConfigSearch(Classes classes) {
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
      found.addAll(EnumSet.allOf(ProgrammaticConfig.class));
    }
  }

  boolean shows(ProgrammaticConfig config) {
    if (!found.contains(config) && searched.add(config) && showsOutsideCompile(config)) {
      found.add(config);
    }
    return found.contains(config);
  }

  private boolean showsOutsideCompile(ProgrammaticConfig config) {
    BuildFacts.Search sources = classes.compilation().buildFacts().project();
    return config.signs().stream().anyMatch(sign -> !sources.classesMentioning(sign).isEmpty())
        || !classes.builtEarlier(config.signs()).isEmpty();
  }

  private void note(String text) {
    // Every key, and every import that such code needs, holds one of these.
    if (text.contains("hibernate")
        || text.contains("EntityManagerFactory")
        || text.contains("Strategy")
        || text.contains("jackson")) {
      for (ProgrammaticConfig config : ProgrammaticConfig.values()) {
        if (config.showsIn(text)) {
          found.add(config);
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
    byte[] bytes =
        compilation.files().readFromClassPath(classes.of(root).internalName() + ".class");
    return bytes == null ? "" : new String(bytes, ISO_8859_1);
  }
}
