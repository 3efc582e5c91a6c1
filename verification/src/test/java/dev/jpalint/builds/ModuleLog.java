package dev.jpalint.builds;

import static com.google.common.truth.Truth.assertWithMessage;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a Maven build printed while it worked on one module. */
record ModuleLog(String text) {
  private static final Pattern NEXT_PART =
      Pattern.compile("(?m)^\\[INFO] (-+< \\S+ >-+|Reactor Summary|BUILD \\w+)");

  /** The tag of a finding and its subject: the first word, after the place of a setting. */
  private static final Pattern FINDING =
      Pattern.compile("(?m)^\\[(?:WARNING|ERROR)] .*?\\[jpalint:(\\w+)] (?:.*?:\\d+: )?(\\S+)");

  static ModuleLog of(String build, String artifactId) {
    int banner = build.indexOf(":" + artifactId + " >-");
    assertWithMessage("%s was built in:\n%s", artifactId, build).that(banner).isAtLeast(0);
    Matcher next = NEXT_PART.matcher(build);
    return new ModuleLog(
        build.substring(banner, next.find(banner) ? next.start() : build.length()));
  }

  /** Asserts that the module got as far as its jar, with findings such as "FinalEntity Member". */
  void assertBuiltWith(String... findings) {
    assertWithMessage("%s", text).that(isPackaged()).isTrue();
    assertWithMessage("%s", text).that(findings()).containsExactlyElementsIn(findings);
  }

  boolean isPackaged() {
    return text.contains(":jar (default-jar)");
  }

  List<String> findings() {
    return FINDING
        .matcher(text)
        .results()
        .map(match -> match.group(1) + " " + match.group(2))
        .toList();
  }

  List<String> warnings() {
    return text.lines().filter(line -> line.startsWith("[WARNING]")).toList();
  }
}
