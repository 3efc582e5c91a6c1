package dev.jpalint.verification.agreement;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A model with one line for each declaration, which makes it easy to change. It is Java, but for
 * two things. The line {@code equality} stands for {@code equals} and {@code hashCode}. A member
 * marked {@code // field}, {@code // getter} or {@code // setter} has accessors and its annotations
 * in that place, and one marked {@code // no setter} has only an annotated getter.
 */
record Outline(List<String> lines) {
  /** Types that are added to a model that mentions them. */
  private static final List<Map.Entry<String, String>> VOCABULARY =
      List.of(
          Map.entry("Genre", "enum Genre { CRIME, POETRY }"),
          Map.entry("Plain", "class Plain { String text; }"),
          Map.entry("Token", "class Token implements Serializable { String text; }"),
          Map.entry("Isbn", "record Isbn(String digits) {}"),
          Map.entry("Weight", "record Weight(int grams) {}"));

  Outline with(int index, Object replacement) {
    List<String> changed = new ArrayList<>(lines);
    changed.remove(index);
    changed.addAll(index, replacement.toString().lines().toList());
    return new Outline(changed);
  }

  /** The declarations that pass a test, by the index of their line. */
  Map<Integer, Declaration> declarations(Predicate<Declaration> test) {
    Map<Integer, Declaration> found = new TreeMap<>();
    for (int i = 0; i < lines.size(); i++) {
      int index = i;
      Declaration.parse(lines.get(i)).filter(test).ifPresent(it -> found.put(index, it));
    }
    return found;
  }

  String toJava() {
    StringBuilder java = new StringBuilder();
    for (String type : String.join("\n", lines).split("(?m)^}$\n?", 0)) {
      List<String> typeLines = type.lines().toList();
      java.append(typeToJava(typeLines.get(0), typeLines.subList(1, typeLines.size())));
    }
    for (Map.Entry<String, String> word : VOCABULARY) {
      if (Pattern.compile("\\b" + word.getKey() + "\\b").matcher(java).find()) {
        java.append(word.getValue()).append('\n');
      }
    }
    return java.toString();
  }

  private static String typeToJava(String head, List<String> body) {
    List<Declaration> members =
        body.stream().map(Declaration::parse).flatMap(Optional::stream).toList();
    boolean isRecord = head.matches(".*\\brecord \\w.*");
    StringJoiner java = new StringJoiner("\n  ", "", "\n}\n");
    java.add(
        isRecord
            ? head.replaceFirst("record \\w+", "$0" + Matcher.quoteReplacement(components(members)))
            : head.strip());
    for (String line : body) {
      Optional<Declaration> member = Declaration.parse(line);
      if (member.isEmpty() && !line.strip().equals("equality")) {
        java.add(line.strip());
      } else if (!isRecord) {
        java.add(member.map(Outline::memberToJava).orElseGet(() -> equality(head, members)));
      }
    }
    return java.toString();
  }

  private static String components(List<Declaration> members) {
    return members.stream()
        .map(member -> member.prefix() + member.type() + " " + member.name())
        .collect(Collectors.joining(", ", "(", ")"));
  }

  private static String memberToJava(Declaration member) {
    String mark = member.mark();
    String name = member.name();
    String field = member.type() + " " + name + ";";
    if (mark.isEmpty()) {
      return member.prefix() + field;
    }
    String property = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    String getter = "%s get%s() { return %s; }".formatted(member.type(), property, name);
    String setter = "void set%s(%s it) { %s = it; }".formatted(property, member.type(), name);
    return switch (mark) {
      case "field" -> String.join(" ", member.prefix() + field, getter, setter);
      case "getter" -> String.join(" ", field, member.prefix() + getter, setter);
      case "setter" -> String.join(" ", field, getter, member.prefix() + setter);
      case "no setter" -> String.join(" ", field, member.prefix() + getter);
      default -> throw new IllegalArgumentException("Unknown mark on " + member);
    };
  }

  private static String equality(String head, List<Declaration> members) {
    List<String> names = members.stream().map(Declaration::name).toList();
    String comparisons =
        names.stream()
            .map(name -> " && Objects.equals(" + name + ", that." + name + ")")
            .collect(Collectors.joining());
    return "public boolean equals(Object o) { return o instanceof %s that%s; } public int hashCode() { return Objects.hash(%s); }"
        .formatted(
            Declaration.parse(head).orElseThrow().name(), comparisons, String.join(", ", names));
  }
}
