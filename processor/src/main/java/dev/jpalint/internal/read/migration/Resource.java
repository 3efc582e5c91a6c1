package dev.jpalint.internal.read.migration;

import dev.jpalint.internal.config.TextException;
import dev.jpalint.internal.config.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * A file in a folder or a jar.
 *
 * @param root the folder or the jar
 * @param path the path within it, with forward slashes
 */
record Resource(Path root, String path) {
  /** The largest script or changelog that is read. */
  static final int MAX_BYTES = 32 * 1024 * 1024;

  String name() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** The path of its folder, which ends in a slash unless it is empty. */
  String folder() {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  /** What follows the last dot of the name, in lower case. */
  String extension() {
    return name().substring(name().lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  /** Where it is. For a file in a jar, the path runs through the jar. */
  Path location() {
    return root.resolve(path).normalize();
  }

  String read() throws IOException {
    if (!Files.isRegularFile(root)) {
      try (InputStream in = Files.newInputStream(location())) {
        return decode(in);
      }
    }
    try (ZipFile jar = new ZipFile(root.toFile())) {
      ZipEntry entry = jar.getEntry(path);
      if (entry == null) {
        throw new NoSuchFileException(path);
      }
      return decode(jar.getInputStream(entry));
    }
  }

  private static String decode(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw TextException.pastLimit(0, "it is larger than " + (MAX_BYTES >> 20) + " MiB");
    }
    return TextFile.decode(bytes);
  }

  // The methods that a record would get by itself are slow to link in a cold JVM.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Resource that && path.equals(that.path) && root.equals(that.root);
  }

  @Override
  public int hashCode() {
    return path.hashCode();
  }
}
