package dev.jpalint.internal.fix;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;

/** Writes a file so that a reader, or a crash, finds either the old content or the new. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Follows a symbolic link, keeps the permissions of the file and creates missing folders. */
  public static void write(Path file, byte[] content) throws IOException {
    if (isStream(file)) {
      Files.write(file, content, StandardOpenOption.APPEND);
      return;
    }
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Path folder = Objects.requireNonNull(target.getParent());
    createFolder(folder);
    Path temporary = folder.resolve(".jpalint-" + Long.toHexString(System.nanoTime()) + ".tmp");
    try {
      Files.write(temporary, content, StandardOpenOption.CREATE_NEW);
      if (Files.exists(target)
          && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /**
   * Whether a path must be appended to and not replaced: a device, a pipe, or a standard stream,
   * even one that is redirected to a regular file.
   */
  public static boolean isStream(Path file) {
    return Files.exists(file)
        && (!Files.isRegularFile(file)
            || file.startsWith("/dev/stdout")
            || file.startsWith("/dev/stderr"));
  }

  private static void createFolder(Path folder) throws IOException {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (FileAlreadyExistsException e) {
      throw new IOException(e.getFile() + " is no folder", e);
    }
  }
}
