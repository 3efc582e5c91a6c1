package dev.jpalint.internal.fix;

import dev.jpalint.internal.fix.Tokens.Range;
import dev.jpalint.internal.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The imports of one source file. */
final class Imports {
  /** One import. Its name ends in {@code .*} if it is on demand. */
  record Import(String name, boolean isStatic, Range range) {
    String simpleName() {
      return Names.simple(name);
    }
  }

  private final Tokens tokens;
  private final List<Import> all = new ArrayList<>();

  /** The first token after the package and the imports. */
  private final int end;

  Imports(Tokens tokens) {
    this.tokens = tokens;
    int first = 0;
    while (tokens.is(first, "package") || tokens.is(first, "import") || tokens.is(first, ";")) {
      int last = tokens.find(first, ";");
      if (tokens.is(first, "import")) {
        boolean isStatic = tokens.is(first + 1, "static");
        String name = tokens.join(new Range(first + (isStatic ? 2 : 1), last - 1));
        all.add(new Import(name, isStatic, new Range(first, last)));
      }
      first = last + 1;
    }
    end = first;
  }

  List<Import> all() {
    return all;
  }

  boolean has(String name) {
    return all.stream().anyMatch(anImport -> anImport.name().equals(name));
  }

  /** The single-name import of a simple name, or null. Wildcard imports do not count. */
  @Nullable Import named(String simpleName) {
    return all.stream()
        .filter(anImport -> anImport.simpleName().equals(simpleName))
        .findFirst()
        .orElse(null);
  }

  /** Qualifies a name from the source if its first segment has a single-name import. */
  String qualify(String name) {
    String first = name.split("\\.", 2)[0];
    Import anImport = named(first);
    return anImport == null ? name : anImport.name() + name.substring(first.length());
  }

  /** The indexes of the tokens after the imports that use a simple name with no qualifier. */
  List<Integer> usesOf(String simpleName) {
    List<Integer> uses = new ArrayList<>();
    for (int i = end; i < tokens.size(); i++) {
      if (tokens.is(i, simpleName) && !tokens.is(i - 1, ".")) {
        uses.add(i);
      }
    }
    return uses;
  }

  /** The identifiers and keywords after the imports that have no qualifier. */
  Set<String> namesInUse() {
    Set<String> names = new HashSet<>();
    for (int i = end; i < tokens.size(); i++) {
      if (tokens.isWord(i) && !tokens.is(i - 1, ".")) {
        names.add(tokens.at(i));
      }
    }
    return names;
  }

  /** Whether Javadoc refers to a name, and so needs its import. */
  boolean isLinked(String simpleName) {
    String link = "@(link|linkplain|see|throws)\\s+" + Pattern.quote(simpleName) + "\\b";
    return Pattern.compile(link).matcher(tokens.source()).find();
  }

  /** Adds an import, in alphabetical order among those that share the longest prefix with it. */
  Edit add(String name) {
    String source = tokens.source();
    String statement = "import " + name + ";";
    Import neighbour = neighbourOf(name);
    if (neighbour == null) {
      String separator = Lines.breakAt(source, 0).repeat(2);
      return end == 0
          ? Edit.insert(0, statement + separator)
          : insertAfter(end - 1, separator, statement);
    }
    int start = tokens.start(neighbour.range().first());
    String newLine = Lines.newLineAt(source, start);
    if (neighbour.name().compareTo(name) < 0) {
      return insertAfter(neighbour.range().last(), newLine, statement);
    }
    return Edit.insert(start, statement + (Lines.startsLine(source, start) ? newLine : " "));
  }

  private Edit insertAfter(int last, String separator, String statement) {
    int lineEnd = Lines.end(tokens.source(), tokens.end(last));
    String rest = tokens.source().substring(tokens.end(last), lineEnd).strip();
    return rest.isEmpty() || rest.startsWith("//")
        ? Edit.insert(lineEnd, separator + statement)
        : Edit.insert(tokens.end(last), " " + statement);
  }

  private @Nullable Import neighbourOf(String name) {
    Import best = null;
    int longest = -1;
    for (Import other : all) {
      int shared = commonSegments(other.name(), name);
      if (!other.isStatic()
          && (shared > longest || (shared == longest && other.name().compareTo(name) < 0))) {
        best = other;
        longest = shared;
      }
    }
    return best;
  }

  /** How many leading segments two names share. The suffixes make even equal names differ. */
  private static int commonSegments(String one, String other) {
    return Arrays.mismatch((one + ".a").split("\\.", -1), (other + ".b").split("\\.", -1));
  }
}
