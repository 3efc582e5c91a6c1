package dev.jpalint.builds;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** The Maven that runs this build, started again on another project. */
public record Maven(Path project, Path jdk) {
  private static final int PATIENCE_MINUTES = 20;

  public Maven(Path project) {
    this(project, Path.of(System.getProperty("java.home")));
  }

  /** A value that the POM hands to the tests. */
  public static String property(String name) {
    return Objects.requireNonNull(
        System.getProperty(name), name + " is not set: run this through Maven");
  }

  static Path localRepository() {
    return Path.of(property("maven.repo.local"));
  }

  /** Runs a build to its end, whether or not it succeeds, and returns what it printed. */
  public String run(String... arguments) throws IOException, InterruptedException {
    String launcher = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
    List<String> command = new ArrayList<>();
    command.add(Path.of(property("maven.home"), "bin", launcher).toString());
    command.addAll(List.of("--batch-mode", "--no-transfer-progress", "-Dstyle.color=never"));
    command.add("-Dmaven.repo.local=" + localRepository());
    command.addAll(List.of(arguments));
    Path log = Files.createTempFile(project, "build", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(project.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("JAVA_HOME", jdk.toString());
    // Else Maven would use this project's .mvn folder, which opens javac's internals.
    builder.environment().put("MAVEN_BASEDIR", project.toString());
    builder
        .environment()
        .merge(
            "MAVEN_OPTS",
            "-XX:TieredStopAtLevel=1 -Duser.language=en",
            (theirs, ours) -> theirs + " " + ours);
    Process process = builder.start();
    if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
      process.destroyForcibly();
      throw new IOException("Maven did not finish in " + PATIENCE_MINUTES + " minutes: see " + log);
    }
    return new String(Files.readAllBytes(log), UTF_8);
  }
}
