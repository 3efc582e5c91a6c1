package dev.jpalint.internal.read;

import dev.jpalint.internal.provider.ProviderDetection;
import dev.jpalint.internal.read.files.ClassContainer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;

/** Lets {@link ProviderDetection} inspect the class path of a compile. */
record CompileClassPath(Classes classes) implements ProviderDetection.ClassPath {
  @Override
  public boolean has(String className) {
    return classes.find(className) != null;
  }

  @Override
  public @Nullable String hibernateRelease() {
    ClassContainer jar =
        ClassContainer.holding("org/hibernate/Version.class", classes.compilation().files());
    try {
      byte[] manifest = jar == null ? null : jar.read(JarFile.MANIFEST_NAME);
      if (manifest == null) {
        return null;
      }
      Attributes attributes = new Manifest(new ByteArrayInputStream(manifest)).getMainAttributes();
      // A jar that only bundles Hibernate's classes has its own version in the manifest.
      String title = attributes.getValue(Attributes.Name.IMPLEMENTATION_TITLE);
      return "hibernate-core".equals(title)
          ? attributes.getValue(Attributes.Name.IMPLEMENTATION_VERSION)
          : null;
    } catch (IOException unreadable) {
      return null;
    }
  }
}
