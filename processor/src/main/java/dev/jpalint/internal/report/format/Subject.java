package dev.jpalint.internal.report.format;

import dev.jpalint.internal.model.code.Declaration;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.model.code.Method;

/**
 * What a finding is about, identified by name so that it stays the same when lines move.
 *
 * @param type the qualified name of a class, or the path of a file that is not Java
 * @param member a field, a method with {@code ()}, a key of a settings file, or empty
 */
public record Subject(String type, String member) {
  public static Subject of(Declaration declaration) {
    String member = "";
    if (declaration instanceof Member) {
      member = declaration instanceof Method ? declaration.name() + "()" : declaration.name();
    }
    return new Subject(declaration.owner().qualifiedName(), member);
  }
}
