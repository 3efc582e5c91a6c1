package dev.jpalint.internal.read.files;

import dev.jpalint.internal.config.Folders;
import dev.jpalint.internal.config.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Tells from the build files whether Hibernate's plug-in enhances the classes of a module. */
public final class Enhancement {
  private static final List<String> PLUGINS =
      List.of(
          "hibernate-enhance-maven-plugin",
          "hibernate-maven-plugin",
          "\"org.hibernate.orm\"",
          "'org.hibernate.orm'");

  private Enhancement() {}

  /** Whether a build file names the plug-in, and the goal or the block that turns it on. */
  public static boolean isInBuild(Path module) {
    for (Path file : Folders.buildFiles(module)) {
      String text = textOf(file);
      for (String plugin : PLUGINS) {
        int at = text.indexOf(plugin);
        if (at >= 0 && text.indexOf("enhance", at) >= 0) {
          return true;
        }
      }
    }
    return false;
  }

  private static String textOf(Path file) {
    try {
      return TextFile.read(file);
    } catch (IOException unreadable) {
      // The build tool reports its own file.
      return "";
    }
  }
}
