package dev.jpalint.internal.report.store;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Gives each file one canonical path, so that paths from different tools or through different
 * symbolic links compare equal.
 */
public final class RealPaths {
  private RealPaths() {}

  /** The absolute path, with symbolic links resolved in the part of it that exists. */
  public static Path of(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    try {
      return absolute.toRealPath();
    } catch (IOException missing) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : of(parent).resolve(absolute.getFileName());
    }
  }

  /** The relative path from a folder to a file, with forward slashes. */
  public static String relative(Path folder, Path file) {
    Path from = of(folder);
    Path to = of(file);
    Path path = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
    return path.toString().replace(File.separatorChar, '/');
  }
}
