package dev.jpalint;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.jpalint.internal.Preloader;
import dev.jpalint.testing.Example;
import dev.jpalint.testing.Workspace;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The classes that are loaded ahead are those that the check of an ordinary model loads. */
class PreloaderTest {
  private static final Path LIST = Path.of("src/main/resources").resolve(Preloader.LIST);
  private static final Example ORDINARY =
      Example.of(
          """
          enum State { OPEN, PAID }
          @MappedSuperclass abstract class Base { @Id @GeneratedValue Long id; @Version long version; }
          @Embeddable class Address { String street; }
          @Entity @Table(name = "customers") class Customer extends Base {
            @Column(length = 80) String name;
            @Embedded Address address;
            @OneToMany(mappedBy = "customer", orphanRemoval = true) Set<Invoice> invoices;
            @Override public String toString() { return name; }
          }
          @Entity class Invoice extends Base {
            State state;
            @ManyToOne(fetch = FetchType.LAZY) @JoinColumn(name = "customer_id") Customer customer;
          }
          """);

  @TempDir Path folder;

  /** Loads the processor anew, and notes each class and the thread that asked for it first. */
  private static final class Recorder extends URLClassLoader {
    final Map<String, Thread> loaded = Collections.synchronizedMap(new LinkedHashMap<>());
    private final boolean hidesList;

    Recorder(boolean hidesList) {
      super(
          new URL[] {JpalintProcessor.class.getProtectionDomain().getCodeSource().getLocation()},
          ClassLoader.getPlatformClassLoader());
      this.hidesList = hidesList;
    }

    @Override
    public URL findResource(String name) {
      return hidesList && name.equals(Preloader.LIST) ? null : super.findResource(name);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      Class<?> found = super.findClass(name);
      loaded.put(name, Thread.currentThread());
      return found;
    }
  }

  private Map<String, Thread> loadedBy(Example example, boolean hidesList) throws IOException {
    try (Recorder loader = new Recorder(hidesList)) {
      Workspace workspace = new Workspace(folder, example).withoutOptions();
      workspace.using(() -> ServiceLoader.load(Processor.class, loader).findFirst().orElseThrow());
      assertThat(workspace.compile().assertCompiled().rules()).doesNotContain("InternalError");
      return loader.loaded;
    }
  }

  @Test
  void listsWhatAnOrdinaryCheckLoads() throws IOException {
    // Compilers differ in the synthetic classes that they make, which end in a number.
    List<String> needed =
        loadedBy(ORDINARY, true).keySet().stream()
            .filter(name -> !name.matches(".*\\$\\d+"))
            .toList();
    if (Boolean.getBoolean("record")) {
      Files.writeString(LIST, String.join("\n", needed) + "\n");
    }
    assertWithMessage("%s, which -Drecord=true rewrites", LIST)
        .that(Files.readAllLines(LIST))
        .containsExactlyElementsIn(needed);
  }

  @Test
  void itsThreadEndsWithTheCompile() throws IOException {
    Set<Thread> threads = new HashSet<>(loadedBy(ORDINARY, false).values());
    threads.remove(Thread.currentThread());
    assertThat(threads.stream().filter(Thread::isAlive).toList()).isEmpty();
  }

  @Test
  void moduleWithNoMappingLoadsNoRule() throws IOException {
    Set<String> loaded = loadedBy(Example.of("@Deprecated class Plain {}"), false).keySet();
    assertThat(loaded.stream().filter(name -> name.contains(".rule.type.")).toList()).isEmpty();
  }
}
