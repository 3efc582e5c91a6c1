package dev.jpalint.internal.cli;

import java.io.PrintStream;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/**
 * A line on a terminal that names the current step and counts the seconds. It is redrawn in place
 * and leaves nothing behind.
 */
final class Progress {
  private static final long TICK_MILLIS = 1000;

  /** A line that wraps cannot be redrawn, so it must fit a terminal of 80 columns. */
  private static final int MAX_STEP_LENGTH = 68;

  private final PrintStream err;
  private final Charset charset;
  private final Duration delay;
  private final long start = System.nanoTime();
  private @Nullable Timer timer;
  private String step = "";
  private int drawnLength;

  /** The line appears once the run has taken {@code delay}. */
  Progress(PrintStream err, Charset charset, Duration delay) {
    this.err = err;
    this.charset = charset;
    this.delay = delay;
  }

  synchronized void show(String text) {
    step = text.length() > MAX_STEP_LENGTH ? text.substring(0, MAX_STEP_LENGTH - 3) + "..." : text;
    if (timer == null) {
      // One compile can take a minute, during which only another thread can show signs of life.
      timer = new Timer("jpalint progress", true);
      timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              draw();
            }
          },
          TICK_MILLIS,
          TICK_MILLIS);
    }
    draw();
  }

  /** Prints something else in place of the line, which comes back below it with the next tick. */
  synchronized void interrupt(Runnable print) {
    erase();
    print.run();
  }

  synchronized void stop() {
    if (timer != null) {
      timer.cancel();
      timer = null;
    }
    erase();
  }

  private synchronized void draw() {
    Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
    if (timer != null && elapsed.compareTo(delay) >= 0) {
      String line = "[" + elapsed.toSeconds() + " s] " + step;
      write("\r" + line + " ".repeat(Math.max(0, drawnLength - line.length())));
      drawnLength = line.length();
    }
  }

  private void erase() {
    if (drawnLength > 0) {
      write("\r" + " ".repeat(drawnLength) + "\r");
      drawnLength = 0;
    }
  }

  private void write(String text) {
    err.writeBytes(text.getBytes(charset));
    err.flush();
  }
}
