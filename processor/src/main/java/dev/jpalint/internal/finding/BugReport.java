package dev.jpalint.internal.finding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** What jpalint's developers need in order to find a fault: the versions and a stack trace. */
final class BugReport {
  /** Enough for any path through jpalint, and a limit on the trace of a stack overflow. */
  private static final int MAX_FRAMES = 40;

  private BugReport() {}

  static String of(Throwable fault) {
    String version = BugReport.class.getPackage().getImplementationVersion();
    List<String> lines = new ArrayList<>();
    lines.add(
        "jpalint "
            + Objects.requireNonNullElse(version, "(unpackaged)")
            + " on Java "
            + Runtime.version());
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Throwable cause = fault; cause != null && seen.add(cause); cause = cause.getCause()) {
      lines.add((seen.size() > 1 ? "Caused by: " : "") + cause.toString().replaceAll("\\s+", " "));
      addFrames(cause.getStackTrace(), lines);
    }
    return String.join("\n", lines);
  }

  /**
   * Stops at the frame that called jpalint. Those below belong to the compiler and the build tool.
   */
  private static void addFrames(StackTraceElement[] frames, List<String> lines) {
    int wanted = frames.length;
    for (int i = 0; i < frames.length; i++) {
      if (frames[i].getClassName().startsWith("dev.jpalint.")) {
        wanted = Math.min(i + 2, frames.length);
      }
    }
    int shown = Math.min(wanted, MAX_FRAMES);
    for (int i = 0; i < shown; i++) {
      lines.add("  at " + frames[i]);
    }
    if (shown < frames.length) {
      lines.add("  ... " + (frames.length - shown) + " more");
    }
  }
}
