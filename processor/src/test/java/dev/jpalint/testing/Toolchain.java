package dev.jpalint.testing;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.eclipse.jdt.internal.compiler.tool.EclipseCompiler;

/** A compiler with its processors, in order. */
public enum Toolchain {
  JAVAC,
  ECJ,
  JAVAC_LOMBOK_FIRST,
  JAVAC_LOMBOK_LAST;

  /**
   * Those that can compile an example. Plain javac reads Lombok's annotations without running it.
   */
  public static List<Toolchain> forExample(Example example) {
    if (!example.list("needs").contains("lombok")) {
      return example.list("compiler").contains("javac") ? List.of(JAVAC) : List.of(JAVAC, ECJ);
    }
    return List.of(JAVAC_LOMBOK_FIRST, JAVAC_LOMBOK_LAST, JAVAC);
  }

  JavaCompiler compiler() {
    return this == ECJ ? new EclipseCompiler() : ToolProvider.getSystemJavaCompiler();
  }

  List<Processor> around(Processor ours) {
    List<Processor> processors = new ArrayList<>();
    if (this == JAVAC_LOMBOK_FIRST || this == JAVAC_LOMBOK_LAST) {
      ServiceLoader.load(Processor.class, LombokLoader.INSTANCE).forEach(processors::add);
    }
    processors.add(this == JAVAC_LOMBOK_FIRST ? processors.size() : 0, ours);
    return processors;
  }

  private static final class LombokLoader {
    static final ClassLoader INSTANCE = create();

    private static ClassLoader create() {
      try {
        return new URLClassLoader(
            new URL[] {Jars.named("lombok").toUri().toURL()}, ClassLoader.getPlatformClassLoader());
      } catch (MalformedURLException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
