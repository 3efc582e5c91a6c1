package dev.jpalint.precision;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Measures the default preset on real applications. docs/precision.md has the command and the
 * method. It uses the JDK alone, so that it starts without Maven.
 */
public final class Precision {
  private static final Path DATA = Path.of("verification/src/test/precision");
  private static final Path WORK = Path.of("verification/target/precision").toAbsolutePath();

  private Precision() {}

  /** Takes the folder of checkouts; all else comes from system properties. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    try {
      if (arguments.length != 1 || !Files.isDirectory(DATA)) {
        throw new IllegalArgumentException(
            "Run this at jpalint's root, with the folder of checkouts as the one argument");
      }
      System.exit(run(Path.of(arguments[0])) ? 0 : 1);
    } catch (IllegalArgumentException e) {
      System.err.println(e.getMessage() + ".");
      System.exit(2);
    }
  }

  /** Returns whether every application that was asked for was measured. */
  private static boolean run(Path checkouts) throws IOException, InterruptedException {
    Path jar = Path.of(System.getProperty("jar", "cli/target/jpalint.jar")).toAbsolutePath();
    if (!Files.isRegularFile(jar)) {
      throw new IllegalArgumentException("There is no " + jar + ": build it, or set -Djar");
    }
    List<String> names =
        Pattern.compile(",")
            .splitAsStream(System.getProperty("apps", ""))
            .map(String::strip)
            .filter(name -> !name.isEmpty())
            .toList();
    List<Application> applications =
        Application.select(Application.read(DATA.resolve("applications.tsv")), names);
    Map<Site, Label> labels = Label.read(DATA.resolve("labels.tsv"));
    RecordedRun recorded = new RecordedRun(DATA);
    Files.createDirectories(WORK);

    List<Result> results = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    for (Application application : applications) {
      Checkout checkout = new Checkout(application, checkouts.resolve(application.name()));
      Optional<String> mismatch = checkout.mismatch();
      if (mismatch.isPresent()) {
        leftOut.add(application.repository() + ": " + mismatch.get());
        continue;
      }
      System.err.println("Checking " + application.name());
      try {
        results.add(checkout.lint(jar, WORK));
      } catch (IOException | IllegalArgumentException e) {
        leftOut.add(application.repository() + ": " + e.getMessage());
      }
    }

    if (!leftOut.isEmpty()) {
      print("Applications left out", leftOut);
    }
    if (!results.isEmpty()) {
      print(new Report(results, labels), recorded);
      if (Boolean.getBoolean("record")) {
        recorded.update(results);
        System.out.println("Recorded in " + DATA + ".");
      }
    }
    return leftOut.isEmpty();
  }

  private static void print(Report report, RecordedRun recorded) {
    print("By application, outside the core rules", report.byApplication().lines().toList());
    print("By rule", report.byRule().lines().toList());
    print("Useful findings that are not shown", report.lost());
    print("Unlabelled findings", report.unlabelled());
    print(
        "Difference from the recorded run",
        report.results().stream()
            .flatMap(result -> recorded.difference(result, report.labels()).stream())
            .toList());
  }

  private static void print(String title, List<String> lines) {
    System.out.println(
        "## " + title + "\n\n" + (lines.isEmpty() ? "None." : String.join("\n", lines)) + "\n");
  }
}
