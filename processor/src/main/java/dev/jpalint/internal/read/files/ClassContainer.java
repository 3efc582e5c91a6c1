package dev.jpalint.internal.read.files;

import dev.jpalint.internal.config.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A folder or a jar on the class path. */
public record ClassContainer(Path location) {

  /**
   * The class path entry that contains a file; null if the file is not found, or if the entry is
   * neither a folder nor a jar.
   */
  public static @Nullable ClassContainer holding(String path, ProjectFiles files) {
    URI uri = files.classPath().find(path);
    if (uri == null) {
      return null;
    }
    String text = uri.toString();
    if (text.startsWith("jar:") && text.contains("!")) {
      // ECJ omits the "file:" scheme from the URI of the jar.
      String inner = text.substring("jar:".length(), text.lastIndexOf('!'));
      Path jar = ProjectFiles.toPath(URI.create(inner.startsWith("/") ? "file:" + inner : inner));
      return jar == null ? null : new ClassContainer(jar);
    }
    Path folder = ProjectFiles.toPath(uri);
    for (int i = Path.of(path).getNameCount(); i > 0 && folder != null; i--) {
      folder = folder.getParent();
    }
    return folder == null ? null : new ClassContainer(folder);
  }

  /** The bytes of one file; null if there is none with that path. */
  public byte @Nullable [] read(String path) throws IOException {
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
}
