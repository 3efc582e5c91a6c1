package dev.jpalint.internal.read.xml;

import dev.jpalint.internal.config.TextFile;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Names;
import dev.jpalint.internal.read.files.ProjectFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The classes named by mapping files that jpalint does not read: {@code hbm.xml}, and an {@code
 * orm.xml} that only a framework's settings list. The files are opened on the first question.
 */
public final class UnreadMappings {
  private static final long MAX_FILE_BYTES = 16L << 20;

  private final ProjectFiles files;
  private @Nullable Set<String> simpleNames;
  private boolean unreadable;

  public UnreadMappings(ProjectFiles files) {
    this.files = files;
  }

  public boolean contains(JavaClass javaClass) {
    if (simpleNames == null) {
      simpleNames = new HashSet<>();
      for (Path folder : files.resourceFolders()) {
        collect(folder, simpleNames);
      }
    }
    String ownFile = javaClass.qualifiedName().replace('.', '/') + ".hbm.xml";
    return unreadable
        || simpleNames.contains(javaClass.name())
        || files.classPath().find(ownFile) != null
        || Files.exists(files.module().resolve("src/main/java").resolve(ownFile));
  }

  private void collect(Path folder, Set<String> names) {
    if (!Files.isDirectory(folder)) {
      return;
    }
    Pattern mapsClass =
        Pattern.compile(
            "<(?:entity|mapped-superclass|class|(?:joined-|union-)?subclass)(?=\\s)([^<>]*)>");
    Pattern className = Pattern.compile("\\s(?:class|name)\\s*=\\s*[\"']([^\"']*)");
    try (Stream<Path> tree = Files.walk(folder)) {
      for (Path file : tree.filter(path -> path.toString().endsWith(".xml")).toList()) {
        if (Files.isRegularFile(file) && Files.size(file) <= MAX_FILE_BYTES) {
          Matcher element = mapsClass.matcher(TextFile.read(file));
          while (element.find()) {
            Matcher name = className.matcher(element.group(1));
            while (name.find()) {
              names.add(Names.simple(name.group(1).replace('$', '.')));
            }
          }
        }
      }
    } catch (IOException | UncheckedIOException e) {
      unreadable = true;
    }
  }
}
