package dev.jpalint.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The examples in the folder {@code cases}. {@code -Dcases=REGEX} picks some by path or rule. */
public final class Cases {
  private static final Path FOLDER = Path.of("..", "processor", "src", "test", "cases");

  private Cases() {}

  public static List<Example> all() throws IOException {
    Pattern wanted = Pattern.compile(System.getProperty("cases", ""));
    List<Example> examples = new ArrayList<>();
    try (Stream<Path> tree = Files.walk(FOLDER)) {
      for (Path file : tree.filter(path -> path.toString().endsWith(".case")).sorted().toList()) {
        Example example = Example.parse(FOLDER.relativize(file).toString(), Files.readString(file));
        if (wanted.matcher(example.name() + " " + example.lines("rules")).find()) {
          examples.add(example);
        }
      }
    }
    return examples;
  }
}
