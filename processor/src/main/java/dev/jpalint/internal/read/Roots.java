package dev.jpalint.internal.read;

import java.nio.file.Path;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Tells where the classes that a compile was given come from. */
public final class Roots {
  private Roots() {}

  /** The source file of a root; null if it is a class file, or the compiler does not tell. */
  public static @Nullable Path sourceOf(TypeElement root, Compilation compilation) {
    SourceTrees trees = compilation.trees();
    return trees == null ? Environments.sourceWithoutTrees(root) : trees.fileOf(root);
  }
}
