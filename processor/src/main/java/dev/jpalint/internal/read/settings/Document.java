package dev.jpalint.internal.read.settings;

import dev.jpalint.internal.config.PropertiesFile;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A settings file of Spring Boot or Quarkus, or one of several documents in such a file.
 *
 * @param profile the profile in the file name, such as {@code prod} in {@code application-prod.yml}
 */
record Document(Path file, @Nullable String profile, List<PropertiesFile.Entry> entries) {}
