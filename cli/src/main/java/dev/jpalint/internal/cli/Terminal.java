package dev.jpalint.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jpalint.internal.finding.Finding;
import java.io.Console;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import picocli.CommandLine.Help.Ansi;

/** Where output goes: the report to one stream, and all that is said about the run to the other. */
final class Terminal {
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  private final PrintStream out;
  private final PrintStream err;
  private final Charset charset;
  private final boolean colour;
  private final Path folder;
  private final Duration patience;
  private final long start = System.nanoTime();
  private final Set<String> said = new HashSet<>();
  private boolean failed;

  /** Relative paths start at the folder, and progress shows once the patience is used up. */
  Terminal(
      PrintStream out,
      PrintStream err,
      Charset charset,
      boolean colour,
      Path folder,
      Duration patience) {
    this.out = out;
    this.err = err;
    this.charset = charset;
    this.colour = colour;
    this.folder = folder;
    this.patience = patience;
  }

  @SuppressWarnings("SystemConsoleNull") // It is null with no terminal, up to Java 21 and from 25.
  static Terminal ofSystem() {
    Console console = System.console();
    return new Terminal(
        System.out,
        System.err,
        console == null ? UTF_8 : console.charset(),
        Ansi.AUTO.enabled(),
        Path.of("").toAbsolutePath(),
        PATIENCE);
  }

  boolean hasColour() {
    return colour;
  }

  Path folder() {
    return folder;
  }

  Path resolve(Path typed) {
    return folder.resolve(typed).normalize();
  }

  /** A path as short as the working folder makes it. */
  String show(Path path) {
    return printable(
        path.equals(folder)
            ? "."
            : (path.startsWith(folder) ? folder.relativize(path) : path).toString());
  }

  /** A user's text with nothing in it that a terminal or a CI runner would take for a command. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\t\n]]", "?")
        .replace("##[", "# #[")
        .replaceAll("(?m)^(\\h*)::", "$1?:");
  }

  void print(String text) {
    print(text.getBytes(charset));
  }

  void print(byte[] report) {
    out.writeBytes(report);
    if (out.checkError()) {
      error("The standard output cannot be written.");
    }
  }

  /** Says something about the run, once, however many passes come across it. */
  void note(String text) {
    if (said.add(text)) {
      err.writeBytes((printable(text) + "\n").getBytes(charset));
      err.flush();
    }
  }

  void warn(String text) {
    note("jpalint: warning: " + text);
  }

  /** Reports bad input. The run goes on, but can no longer end as a clean one. */
  void error(String text) {
    failed = true;
    note("jpalint: error: " + text);
  }

  void error(Finding finding) {
    error(finding.text().replace("\n", "\n  "));
  }

  boolean hasFailed() {
    return failed;
  }

  /** Says what comes next, if the run has taken long or this step will. */
  void progress(String text, boolean isLong) {
    if (isLong || System.nanoTime() - start >= patience.toNanos()) {
      note(text);
    }
  }
}
