package dev.jpalint.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Loads the classes that nearly every check needs, on a thread of its own, while the compiler gets
 * ready for the last round. It runs none of their code, so the compile never depends on it.
 */
public final class Preloader implements Runnable {
  /** The names of the classes, one on each line. {@code PreloaderTest} records them. */
  public static final String LIST = "dev/jpalint/internal/preload.txt";

  private @Nullable Thread thread;

  /** Starts on the first round that has a mapping, as a module with none needs few classes. */
  public void startFor(Set<? extends TypeElement> annotations) {
    for (TypeElement annotation : annotations) {
      if (thread == null && annotation.getQualifiedName().toString().contains(".persistence.")) {
        thread = new Thread(this, "jpalint preloader");
        thread.setDaemon(true);
        thread.start();
      }
    }
  }

  /** Waits for the thread, so that it does not outlive the compile. */
  public void finish() {
    try {
      if (thread != null) {
        thread.join();
      }
    } catch (InterruptedException cancelled) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  @SuppressWarnings(
      "ReturnValueIgnored") // The JVM verifies a class before it lists its constructors.
  public void run() {
    ClassLoader loader = Preloader.class.getClassLoader();
    try (InputStream list = loader.getResourceAsStream(LIST)) {
      if (list != null) {
        for (String name : new String(list.readAllBytes(), UTF_8).split("\n", 0)) {
          Class.forName(name.strip(), false, loader).getConstructors();
        }
      }
    } catch (IOException | ClassNotFoundException | LinkageError | RuntimeException stopped) {
      // The check loads whatever it still needs, and reports what it cannot.
    }
  }
}
