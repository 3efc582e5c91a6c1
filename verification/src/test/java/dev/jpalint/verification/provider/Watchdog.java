package dev.jpalint.verification.provider;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Runs a provider on a thread of its own, because some models send it into an endless loop. */
final class Watchdog {
  /** Processor time, so that a busy machine changes no result. A cold start takes about a tenth. */
  private static final Duration LIMIT = Duration.ofSeconds(30);

  private Watchdog() {}

  /** The result of the work, or nothing if it does not end. */
  @SuppressWarnings("deprecation") // Thread.getId has no replacement in Java 17.
  static <T> Optional<T> call(ClassLoader contextLoader, Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task, "provider");
    thread.setContextClassLoader(contextLoader);
    thread.setDaemon(true);
    thread.start();
    try {
      while (thread.isAlive()) {
        thread.join(1000);
        if (ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId())
            > LIMIT.toNanos()) {
          stop(thread);
          return Optional.empty();
        }
      }
      return Optional.of(task.get());
    } catch (ExecutionException | InterruptedException e) {
      throw new IllegalStateException("The harness failed", e);
    }
  }

  private static void stop(Thread thread) {
    try {
      Thread.class.getMethod("stop").invoke(thread);
    } catch (ReflectiveOperationException e) {
      // Since Java 20 no thread can be stopped. If it ignores this too, it spins until the run
      // ends.
      thread.interrupt();
    }
  }
}
