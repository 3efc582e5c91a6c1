package dev.jpalint.internal.read.migration;

import dev.jpalint.internal.read.xml.XmlNode;
import java.util.List;
import java.util.Map;

/**
 * A changelog with its includes resolved.
 *
 * @param files the changelogs and SQL files that it is made of
 */
record Changelog(String title, List<Step> steps, List<Resource> files) {
  /** What Liquibase does next. */
  sealed interface Step {}

  /** A place at which change sets may run that jpalint cannot see. */
  record Gap(Resource file, int line, String reason) implements Step {}

  /**
   * A change set that may apply, with its properties filled in.
   *
   * @param path the path by which Liquibase tells it from others with its id and author
   * @param quoting its {@code objectQuotingStrategy}
   * @param sqlFiles the files that its changes name and that exist, by the paths that they give
   */
  record ChangeSet(
      Resource file,
      String path,
      XmlNode node,
      Truth applies,
      String quoting,
      Map<String, Resource> sqlFiles,
      ChangelogProperties properties)
      implements Step {
    String key() {
      return keyOf(path, node);
    }

    /** The identity of the change set whose id and author an element gives. */
    static String keyOf(String path, XmlNode node) {
      return Resources.pathOf(path)
          + "::"
          + node.attributes().get("id")
          + "::"
          + node.attributes().get("author");
    }
  }
}
