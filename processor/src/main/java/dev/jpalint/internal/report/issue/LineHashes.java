package dev.jpalint.internal.report.issue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Computes the line fingerprints by which GitHub tracks an alert across commits. This must match
 * the algorithm of GitHub's upload action, which logs a warning for each fingerprint that differs
 * from its own.
 */
final class LineHashes {
  private static final int WINDOW = 100;
  private static final long MULTIPLIER = 37;
  private static final char END_OF_FILE = '\uFFFF';

  private LineHashes() {}

  /**
   * The fingerprint of each line: its hash, a colon, and how often that hash has occurred so far.
   */
  static List<String> of(String text) {
    String withoutSpaces =
        text.replace("\r\n", "\n").replace('\r', '\n').replace(" ", "").replace("\t", "")
            + END_OF_FILE;
    List<String> hashes = new ArrayList<>();
    Map<Long, Integer> counts = new HashMap<>();
    int start = 0;
    do {
      long hash = 0;
      for (int i = start; i < start + WINDOW; i++) {
        hash = hash * MULTIPLIER + (i < withoutSpaces.length() ? withoutSpaces.charAt(i) : 0);
      }
      hashes.add(Long.toHexString(hash) + ":" + counts.merge(hash, 1, Integer::sum));
      start = withoutSpaces.indexOf('\n', start) + 1;
    } while (start > 0);
    return hashes;
  }
}
