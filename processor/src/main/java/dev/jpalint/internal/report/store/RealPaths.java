package dev.jpalint.internal.report.store;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;

/** Spells each file in one way, whichever tool named it and through whichever link. */
public final class RealPaths {
  private RealPaths() {}

  /** The path with its links resolved, as far as it exists. */
  public static Path of(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    try {
      return absolute.toRealPath();
    } catch (IOException missing) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : of(parent).resolve(absolute.getFileName());
    }
  }

  /** The way from a folder to a file, with forward slashes. */
  public static String relative(Path folder, Path file) {
    Path from = of(folder);
    Path to = of(file);
    Path way = Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to;
    return way.toString().replace(File.separatorChar, '/');
  }
}
