package dev.jpalint.internal.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jpalint.testing.Example;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A folder in which a test lays out a project and runs the command line. */
record Shell(Path folder, Duration progressDelay) {
  private static final Pattern FINDING =
      Pattern.compile("(?m)^(?:.*/)?(\\S+): (?:warning|error): \\[jpalint:(\\w+)]");

  /** What a run printed, and how it ended. */
  record Output(int status, String out, String err) {
    Output assertStatus(int expected) {
      assertWithMessage("status after\n%s%s", err, out).that(status).isEqualTo(expected);
      assertThat(out + err).doesNotContain("InternalError");
      return this;
    }

    /** Each finding as {@code Rule at File.java:line}. */
    List<String> findings() {
      return FINDING
          .matcher(out)
          .results()
          .map(match -> match.group(2) + " at " + match.group(1))
          .toList();
    }
  }

  static Shell in(Path folder) throws IOException {
    return new Shell(folder.toRealPath(), null);
  }

  /** A shell on a terminal, where even a short run shows its progress. */
  Shell onTerminal() {
    return new Shell(folder, Duration.ZERO);
  }

  /** A shell at the top of a Maven project that runs the core rules. */
  static Shell inProject(Path folder, String files) throws IOException {
    return in(folder)
        .with("-- pom.xml --\n<project/>\n-- jpalint.properties --\npreset=core\n" + files);
  }

  /** Writes files in the format of the cases, with paths from this folder. */
  Shell with(String files) throws IOException {
    for (Map.Entry<String, String> file : Example.parse(files).files().entrySet()) {
      write(file.getKey(), file.getValue().getBytes(UTF_8));
    }
    return this;
  }

  void write(String path, byte[] content) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    Files.write(folder.resolve(path), content);
  }

  String read(String path) throws IOException {
    return Files.readString(folder.resolve(path));
  }

  Output run(String commandLine) {
    return run(false, commandLine.isEmpty() ? new String[0] : commandLine.split(" ", -1));
  }

  Output run(boolean colour, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            new Terminal(
                new PrintStream(out), new PrintStream(err), UTF_8, colour, folder, progressDelay),
            arguments);
    return new Output(status, out.toString(UTF_8), err.toString(UTF_8));
  }
}
