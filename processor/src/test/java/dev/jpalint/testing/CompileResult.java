package dev.jpalint.testing;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/**
 * What a compile printed.
 *
 * @param findings the diagnostics with a jpalint tag
 * @param others the text of all other errors and warnings
 * @param notes the text of all notes
 */
public record CompileResult(
    boolean succeeded, List<Message> findings, List<String> others, List<String> notes) {
  private static final Pattern TAG = Pattern.compile("\\[jpalint:(\\w+)]");

  /** One tagged diagnostic. Its file is a simple name, or empty where it has no position. */
  public record Message(String rule, String file, long line, boolean isError, String text) {}

  static CompileResult of(
      boolean succeeded, List<Diagnostic<? extends JavaFileObject>> diagnostics) {
    CompileResult outcome =
        new CompileResult(succeeded, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Diagnostic<? extends JavaFileObject> diagnostic : diagnostics) {
      String text = diagnostic.getMessage(Locale.ROOT).replaceAll("\n +", "\n");
      Matcher tag = TAG.matcher(text);
      JavaFileObject source = diagnostic.getSource();
      String file = source == null ? "" : source.getName().replaceAll(".*[/\\\\]", "");
      if (tag.lookingAt()) {
        boolean isError = diagnostic.getKind() == Diagnostic.Kind.ERROR;
        outcome.findings.add(
            new Message(tag.group(1), file, diagnostic.getLineNumber(), isError, text));
      } else if (diagnostic.getKind() == Diagnostic.Kind.NOTE) {
        outcome.notes.add(text);
      } else {
        outcome.others.add(
            source == null ? text : file + ":" + diagnostic.getLineNumber() + ": " + text);
      }
    }
    return outcome;
  }

  public CompileResult assertCompiled() {
    assertWithMessage("compiled, with %s and %s", others, findings).that(succeeded).isTrue();
    assertThat(texts("InternalError")).isEmpty();
    return this;
  }

  /** The rule of each finding, in the order printed. */
  public List<String> rules() {
    return findings.stream().map(Message::rule).toList();
  }

  /** The whole text of each finding of a rule. */
  public List<String> texts(String rule) {
    return findings.stream()
        .filter(finding -> finding.rule().equals(rule))
        .map(Message::text)
        .toList();
  }

  /** The text of the one finding of a rule. */
  public String text(String rule) {
    assertWithMessage("%s among %s and %s", rule, findings, others).that(texts(rule)).hasSize(1);
    return texts(rule).get(0);
  }
}
