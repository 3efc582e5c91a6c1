package dev.jpalint.precision;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The sources of an application on this machine. They are only read. */
record Checkout(Application application, Path folder) {
  /** Why the labels do not apply to this folder, if they do not. */
  Optional<String> mismatch() throws InterruptedException {
    if (!Files.isDirectory(folder)) {
      return Optional.of("there is no checkout at " + folder);
    }
    return head()
        .filter(head -> !head.startsWith(application.commit()))
        .map(head -> "the checkout is at " + head + ", not at " + application.commit());
  }

  /** Runs the command line at the root with no class path, and keeps its output in {@code work}. */
  Result lint(Path jar, Path work) throws IOException, InterruptedException {
    Path report = work.resolve(application.name() + ".txt");
    Path log = work.resolve(application.name() + ".log");
    Files.deleteIfExists(report);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    int status =
        new ProcessBuilder(java, "-jar", jar.toString(), "--output", report.toString(), ".")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .waitFor();
    if (!Files.exists(report)) {
      throw new IOException("the command line wrote no report: see " + log);
    }
    if (status > 1) {
      System.err.println(application.name() + " is checked only in part: see " + log);
    }
    return Result.parse(application, Files.readString(report));
  }

  /** The commit, where git can tell. Naming the git folder keeps git from using one further up. */
  private Optional<String> head() throws InterruptedException {
    try {
      Process git =
          new ProcessBuilder("git", "--git-dir=" + folder.resolve(".git"), "rev-parse", "HEAD")
              .redirectError(Redirect.DISCARD)
              .start();
      String hash = new String(git.getInputStream().readAllBytes(), UTF_8).strip();
      return git.waitFor() == 0 ? Optional.of(hash) : Optional.empty();
    } catch (IOException noGit) {
      return Optional.empty();
    }
  }
}
