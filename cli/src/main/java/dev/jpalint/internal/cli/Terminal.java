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
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Help.Ansi;

/** Prints the report to the standard output, and messages about the run to the standard error. */
final class Terminal {
  private static final Duration PROGRESS_DELAY = Duration.ofSeconds(2);

  private final PrintStream out;
  private final PrintStream err;
  private final Charset charset;
  private final boolean colour;
  private final Path folder;
  private final @Nullable Progress progress;
  private final Set<String> printedNotes = new HashSet<>();
  private boolean failed;

  /**
   * Relative paths are resolved against {@code folder}. Progress is shown once the run has taken
   * {@code progressDelay}, and never if that is null.
   */
  Terminal(
      PrintStream out,
      PrintStream err,
      Charset charset,
      boolean colour,
      Path folder,
      @Nullable Duration progressDelay) {
    this.out = out;
    this.err = err;
    this.charset = charset;
    this.colour = colour;
    this.folder = folder;
    this.progress = progressDelay == null ? null : new Progress(err, charset, progressDelay);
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
        console != null && isTerminal(console) ? PROGRESS_DELAY : null);
  }

  /** Java 22 to 24 have a console even in a pipe, and a method that tells the two apart. */
  private static boolean isTerminal(Console console) {
    try {
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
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

  /** A path for display, relative to the working folder if it is inside that. */
  String show(Path path) {
    return printable(
        path.equals(folder)
            ? "."
            : (path.startsWith(folder) ? folder.relativize(path) : path).toString());
  }

  /** Replaces anything in a user's text that a terminal or a CI runner would treat as a command. */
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

  /** Prints a message about the run. It is printed only once, even if several passes produce it. */
  void note(String text) {
    if (!printedNotes.add(text)) {
      return;
    }
    if (progress == null) {
      printNote(text);
    } else {
      progress.interrupt(() -> printNote(text));
    }
  }

  private void printNote(String text) {
    err.writeBytes((printable(text) + "\n").getBytes(charset));
    err.flush();
  }

  void warn(String text) {
    note("jpalint: warning: " + text);
  }

  /** Reports an error. The run goes on, but ends with the exit status for bad input. */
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

  /**
   * Names the step that starts now. Only a person at a terminal sees it, and only in a long run.
   */
  void progress(String step) {
    if (progress != null) {
      progress.show(printable(step).replaceAll("\\s", " "));
    }
  }

  void endProgress() {
    if (progress != null) {
      progress.stop();
    }
  }
}
