package dev.jpalint.internal.report.format;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The position of an issue. An issue about the whole run is placed on the module's build file.
 *
 * @param path from the root of the repository, with forward slashes
 * @param file the real path; null for a class file and for the whole run
 * @param region the name of the declaration, or a line of a settings file; null if there is no line
 * @param lineText the line of the region, or empty
 * @param lineHash GitHub's fingerprint of that line, or empty
 */
public record Location(
    String path, @Nullable Path file, @Nullable Region region, String lineText, String lineHash) {

  /** The region, or the start of the file if there is none, for formats that require one. */
  Region regionOrStart() {
    return region == null ? Region.START : region;
  }
}
