package dev.jpalint.verification.agreement;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The head of a type, or a member, as one line of an {@link Outline}.
 *
 * @param type the type of a member with any modifiers, or a type's modifiers and keyword
 * @param rest what follows the name
 */
record Declaration(List<String> annotations, String type, String name, String rest) {
  /** What stands between an annotation's parentheses, which nest three deep at most. */
  static final String INNER = "(?:[^()]|\\((?:[^()]|\\([^()]*\\))*\\))*";

  static final String ARGUMENTS = "(?:\\(" + INNER + "\\))?";

  private static final Pattern ANNOTATION = Pattern.compile("@[\\w.]++" + ARGUMENTS);
  private static final String ANNOTATIONS = "((?:" + ANNOTATION + " +)*+)";
  private static final Pattern HEAD =
      Pattern.compile(" ?" + ANNOTATIONS + "((?:\\w+ )*(?:class|record|enum)) (\\w+)([^{]* \\{)");
  private static final Pattern MEMBER =
      Pattern.compile("  +" + ANNOTATIONS + "([^(){};]+) (\\w+)(;(?: //.*)?)");

  /** Empty for any other line, such as a method. */
  static Optional<Declaration> parse(String line) {
    return Stream.of(HEAD.matcher(line), MEMBER.matcher(line))
        .filter(Matcher::matches)
        .findFirst()
        .map(
            match ->
                new Declaration(
                    ANNOTATION
                        .matcher(match.group(1))
                        .results()
                        .map(found -> found.group())
                        .toList(),
                    match.group(2),
                    match.group(3),
                    match.group(4)));
  }

  boolean isMember() {
    return rest.startsWith(";");
  }

  /** The comment after a member, which says how it is written out. */
  String mark() {
    return rest.replaceFirst("^;( // )?", "");
  }

  Declaration withAnnotations(List<String> others) {
    return new Declaration(others, type, name, rest);
  }

  Declaration plus(String annotation) {
    return withAnnotations(Stream.concat(annotations.stream(), Stream.of(annotation)).toList());
  }

  Declaration minus(String annotation) {
    return withAnnotations(
        annotations.stream().filter(other -> !other.equals(annotation)).toList());
  }

  Declaration withType(String other) {
    return new Declaration(annotations, other, name, rest);
  }

  /** The annotations, each with a space after it. */
  String prefix() {
    return annotations.stream().map(annotation -> annotation + " ").collect(Collectors.joining());
  }

  @Override
  public String toString() {
    return (isMember() ? "  " : "") + prefix() + type + " " + name + rest;
  }
}
