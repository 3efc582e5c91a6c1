package dev.jpalint.internal.report;

import dev.jpalint.testing.Example;
import dev.jpalint.testing.Jars;
import dev.jpalint.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Small modules on disk, for the tests of what jpalint writes. */
public final class Shop {
  public static final String ORDER = "src/main/java/shop/Order.java";
  public static final String ITEM = "src/main/java/shop/Item.java";

  private Shop() {}

  /** A module with a FinalEntity in Item and a NullablePrimitiveColumn in Order. */
  public static Workspace withTwoFindings(Path folder) {
    Workspace module = empty(folder);
    module.write(ORDER, source("@Entity class Order {\n  @Id Long id;\n  @Column int total;\n}"));
    module.write(ITEM, source("@Entity final class Item {\n  @Id Long id;\n}"));
    return module;
  }

  public static Workspace empty(Path folder) {
    return new Workspace(folder, Example.parse("preset: core"), Jars.neededBy(Example.of("")));
  }

  /** A file whose classes start on line 3. */
  public static String source(String classes) {
    return "package shop;\nimport jakarta.persistence.*;\n" + classes + "\n";
  }

  public static void edit(Workspace module, String path, String from, String to) {
    String text = module.read(path);
    if (!text.contains(from)) {
      throw new AssertionError(path + " lacks " + from);
    }
    module.write(path, text.replace(from, to));
  }

  /** Deletes a source with its class file, as a build tool does. */
  public static void delete(Workspace module, String name) throws IOException {
    Files.delete(module.root().resolve("src/main/java/shop/" + name + ".java"));
    Files.deleteIfExists(module.classes().resolve("shop/" + name + ".class"));
  }

  /** The lines of a baseline or a lock below its header. */
  public static List<String> rows(String text) {
    return text.lines().filter(line -> !line.startsWith("#")).skip(1).toList();
  }
}
