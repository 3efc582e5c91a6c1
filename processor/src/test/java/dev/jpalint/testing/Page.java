package dev.jpalint.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The examples on the page of a rule. */
public record Page(String rule, Example bad, Example good) {
  public static final Path FOLDER = Path.of("..", "docs", "rules");

  private static final Pattern SETTING = Pattern.compile("<!-- (\\w+: .*) -->");
  private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w+)(?: (\\S+))?\n(.*?)```");

  /**
   * Reads a page. A comment such as {@code <!-- provider: eclipselink -->} is a header line of both
   * examples. A block that is not Java is a file if a path follows its language.
   */
  public static Page of(String rule) {
    String markdown;
    try {
      markdown = Files.readString(FOLDER.resolve(rule + ".md"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String header =
        SETTING
            .matcher(markdown)
            .results()
            .map(match -> match.group(1) + "\n")
            .collect(Collectors.joining());
    return new Page(
        rule, example(rule, header, markdown, "Bad"), example(rule, header, markdown, "Good"));
  }

  private static Example example(String rule, String header, String markdown, String heading) {
    String section = markdown.split("\n## " + heading + "\n", 2)[1].split("\n## ", 2)[0];
    StringBuilder text = new StringBuilder(header);
    for (Matcher block = BLOCK.matcher(section); block.find(); ) {
      String path =
          block.group(2) == null && block.group(1).equals("java")
              ? "shop/Model.java"
              : block.group(2);
      if (path != null) {
        text.append("-- ")
            .append(path.replace("src/main/resources/", "res/"))
            .append(" --\n")
            .append(block.group(3));
      }
    }
    return Example.parse(rule + " " + heading.toLowerCase(Locale.ROOT), text.toString());
  }
}
