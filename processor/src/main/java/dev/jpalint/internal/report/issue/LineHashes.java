package dev.jpalint.internal.report.issue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The fingerprints by which GitHub follows an alert from commit to commit. Its upload action logs a
 * warning for each one that differs from its own, so this is its algorithm.
 */
final class LineHashes {
  private static final int WINDOW = 100;
  private static final long MULTIPLIER = 37;
  private static final char END_OF_FILE = '\uFFFF';

  private LineHashes() {}

  /** The hash of each line, with the count of that hash so far. */
  static List<String> of(String text) {
    String dense =
        text.replace("\r\n", "\n").replace('\r', '\n').replace(" ", "").replace("\t", "")
            + END_OF_FILE;
    List<String> hashes = new ArrayList<>();
    Map<Long, Integer> counts = new HashMap<>();
    int start = 0;
    do {
      long hash = 0;
      for (int i = start; i < start + WINDOW; i++) {
        hash = hash * MULTIPLIER + (i < dense.length() ? dense.charAt(i) : 0);
      }
      hashes.add(Long.toHexString(hash) + ":" + counts.merge(hash, 1, Integer::sum));
      start = dense.indexOf('\n', start) + 1;
    } while (start > 0);
    return hashes;
  }
}
