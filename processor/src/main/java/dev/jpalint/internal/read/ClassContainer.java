package dev.jpalint.internal.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.jpalint.internal.config.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A folder or a jar on the class path. */
record ClassContainer(Path location) {
  private static final String CLASS = ".class";

  /** The folder or jar in which the class path has a file; null if it is neither. */
  static @Nullable ClassContainer holding(String path, ProjectFiles files) {
    URI address = files.classPath().find(path);
    if (address == null) {
      return null;
    }
    String text = address.toString();
    if (text.startsWith("jar:") && text.contains("!")) {
      // ECJ leaves out the scheme of the jar's own address.
      String inner = text.substring("jar:".length(), text.lastIndexOf('!'));
      Path jar = ProjectFiles.toPath(URI.create(inner.startsWith("/") ? "file:" + inner : inner));
      return jar == null ? null : new ClassContainer(jar);
    }
    Path folder = ProjectFiles.toPath(address);
    for (int i = Path.of(path).getNameCount(); i > 0 && folder != null; i--) {
      folder = folder.getParent();
    }
    return folder == null ? null : new ClassContainer(folder);
  }

  /** The bytes of one file; null if there is none with that path. */
  byte @Nullable [] read(String path) throws IOException {
    if (Files.isDirectory(location)) {
      if (!Files.isRegularFile(location.resolve(path))) {
        return null;
      }
      try (InputStream in = Files.newInputStream(location.resolve(path))) {
        return TextFile.readBytes(in);
      }
    }
    try (ZipFile jar = new ZipFile(location.toFile())) {
      ZipEntry entry = jar.getEntry(path);
      return entry == null ? null : TextFile.readBytes(jar.getInputStream(entry));
    }
  }

  /** The binary names of the wanted classes whose files hold a piece of ASCII text. */
  List<String> classesMentioning(String text, Predicate<String> wanted) throws IOException {
    List<String> found = new ArrayList<>();
    if (Files.isDirectory(location)) {
      try (Stream<Path> tree = Files.walk(location)) {
        for (Path file : tree.sorted().toList()) {
          String name = binaryName(location.relativize(file).toString());
          if (name != null && wanted.test(name) && mentions(Files.readAllBytes(file), text)) {
            found.add(name);
          }
        }
      }
    } else if (Files.isRegularFile(location)) {
      try (ZipFile jar = new ZipFile(location.toFile())) {
        for (ZipEntry entry : Collections.list(jar.entries())) {
          String name = binaryName(entry.getName());
          if (name != null
              && wanted.test(name)
              && mentions(jar.getInputStream(entry).readAllBytes(), text)) {
            found.add(name);
          }
        }
      }
    }
    return found;
  }

  private static @Nullable String binaryName(String path) {
    return path.endsWith(CLASS)
        ? path.substring(0, path.length() - CLASS.length()).replace('/', '.').replace('\\', '.')
        : null;
  }

  private static boolean mentions(byte[] classFile, String text) {
    return new String(classFile, ISO_8859_1).contains(text);
  }
}
