package dev.jpalint.internal.report.store;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.jpalint.internal.config.TextFile;
import dev.jpalint.internal.finding.Finding;
import dev.jpalint.internal.finding.Notice;
import dev.jpalint.internal.finding.Site;
import dev.jpalint.internal.fix.AtomicFile;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Changes files that several modules of a parallel build may be changing too. */
public final class SharedFiles {
  /**
   * The lock is a string literal because that is interned, and so is one object in the whole JVM
   * even if each module loads this class with its own class loader.
   */
  private static final Object JVM_LOCK = "dev.jpalint: shared files";

  /** Reads files and writes them back. */
  public interface Update<T> {
    T run() throws IOException;
  }

  private SharedFiles() {}

  /** Runs an update while no other thread or process of this user runs one. */
  public static <T> T exclusively(Update<T> update) throws IOException {
    synchronized (JVM_LOCK) {
      FileChannel lock = lockAgainstOtherProcesses();
      try (lock) {
        return update.run();
      }
    }
  }

  private static @Nullable FileChannel lockAgainstOtherProcesses() throws IOException {
    String user = Integer.toHexString(System.getProperty("user.name", "").hashCode());
    Path file = Path.of(System.getProperty("java.io.tmpdir"), "jpalint-" + user + ".lock");
    FileChannel channel = null;
    try {
      channel = FileChannel.open(file, CREATE, WRITE, NOFOLLOW_LINKS);
      channel.lock();
    } catch (IOException noLocks) {
      // A read-only temporary folder is no reason to fail, and each write is still atomic.
    }
    return channel;
  }

  /** Writes a file atomically, unless it already has that content. */
  public static void write(Path file, byte[] content) throws IOException {
    if (!Files.isRegularFile(file) || !Arrays.equals(Files.readAllBytes(file), content)) {
      AtomicFile.write(file, content);
    }
  }

  public static Finding unwritable(Path file, IOException e) {
    return Notice.UNWRITABLE_FILE.at(
        new Site.InFile(file, 0, ""),
        "The file cannot be written: " + TextFile.reason(e) + ".",
        "name a file in a folder that the build may write to");
  }
}
