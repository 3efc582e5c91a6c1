package dev.jpalint.verification.agreement;

import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The one source of chance of a model, so that its number alone brings it back. */
final class Dice {
  private static final Pattern INNERMOST_CHOICE = Pattern.compile("\\[\\[((?:(?!\\[\\[).)*?)]]");

  private final SplittableRandom random;

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean oneIn(int times) {
    return below(times) == 0;
  }

  <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  /** Replaces each {@code [[a|b]]} with one of its choices. They may nest. */
  String choose(String template) {
    String text = template;
    for (Matcher choice = INNERMOST_CHOICE.matcher(text); choice.find(); choice.reset(text)) {
      text =
          text.substring(0, choice.start())
              + pick(List.of(choice.group(1).split("\\|", -1)))
              + text.substring(choice.end());
    }
    return text;
  }
}
