package dev.jpalint.internal.cli;

import dev.jpalint.internal.config.TextFile;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipException;

/** What every compile of a run resolves classes from, and the archives that are open for that. */
final class ClassPath {
  private final Terminal terminal;
  private final List<Path> given = new ArrayList<>();
  private final List<Path> named = new ArrayList<>();
  private final List<Path> copies = new ArrayList<>();
  private final List<FileSystem> archives = new ArrayList<>();

  /** Takes a class path as {@code java} does, where {@code folder/*} means the jars in a folder. */
  ClassPath(String typed, Terminal terminal) {
    this.terminal = terminal;
    for (String entry : typed.split(File.pathSeparator, -1)) {
      for (Path path : expand(entry.strip())) {
        if (isReadable(path, terminal.show(path))) {
          given.add(path);
        }
      }
    }
  }

  private List<Path> expand(String entry) {
    if (!entry.endsWith("*")) {
      return entry.isEmpty() ? List.of() : List.of(terminal.resolve(Path.of(entry)));
    }
    try {
      return jarsIn(terminal.resolve(Path.of(entry.substring(0, entry.length() - 1))));
    } catch (IOException e) {
      leaveOut(entry, e);
      return List.of();
    }
  }

  /** javac fails as a whole on one entry that it cannot open. */
  private boolean isReadable(Path entry, String name) {
    try {
      if (!Files.isDirectory(entry)) {
        openArchive(entry).close();
      }
      return true;
    } catch (IOException e) {
      leaveOut(name, e);
      return false;
    }
  }

  private void leaveOut(String name, IOException e) {
    terminal.warn(name + " on the class path is left out: " + TextFile.reason(e) + ".");
  }

  private static List<Path> jarsIn(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(entry -> Layout.nameOf(entry).endsWith(".jar")).sorted().toList();
    }
  }

  private static FileSystem openArchive(Path jar) throws IOException {
    try {
      return FileSystems.newFileSystem(jar.toRealPath());
    } catch (ProviderNotFoundException | ZipException e) {
      throw new IOException("it is no jar, or a damaged one", e);
    }
  }

  /** The top folder of a jar, which stays open for the run. */
  Path open(Path jar) throws IOException {
    FileSystem archive = openArchive(jar);
    archives.add(archive);
    return archive.getPath("/");
  }

  /** Copies of the jars in a folder of an archive, as javac opens only real files. */
  List<Path> unpack(Path folder) throws IOException {
    List<Path> jars = new ArrayList<>();
    for (Path nested : jarsIn(folder)) {
      Path copy = Files.createTempFile("jpalint-", ".jar");
      copies.add(copy);
      Files.copy(nested, copy, StandardCopyOption.REPLACE_EXISTING);
      if (isReadable(copy, nested.toString())) {
        jars.add(copy);
      }
    }
    return jars;
  }

  /** Lets every target see a class folder or a jar that is itself being checked. */
  void add(Path compiled) {
    named.add(compiled);
  }

  /** The entries for one compile: its own, the user's, and last both versions of the JPA API. */
  List<Path> after(List<Path> own) {
    return Stream.of(
            own,
            named,
            given,
            List.of(
                homeOf(jakarta.persistence.Entity.class), homeOf(javax.persistence.Entity.class)))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  private static Path homeOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  void close() {
    try {
      for (FileSystem archive : archives) {
        archive.close();
      }
      for (Path copy : copies) {
        Files.deleteIfExists(copy);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
