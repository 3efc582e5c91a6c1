package dev.jpalint.internal.model.conversion;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What becomes of each value that a column may hold. Values are given as text, with no quotes.
 *
 * @param moves one for each value from before the change, also for those that stay
 * @param newValues the values of all constants after the change
 */
public record ValueMap(List<Move> moves, List<String> newValues, boolean wasText, boolean isText) {
  /**
   * The fate of one value.
   *
   * @param constant what the value stood for
   * @param to null if that constant has been removed
   */
  public record Move(String constant, String from, @Nullable String to) {}

  /** One update of all rows that hold a value. */
  public record Step(String from, String to) {}

  /** The map from the positions of some constants to their names. */
  public static ValueMap toNames(List<String> constants) {
    List<Move> moves = new ArrayList<>();
    for (String constant : constants) {
      moves.add(new Move(constant, String.valueOf(moves.size()), constant));
    }
    return new ValueMap(moves, constants, false, true);
  }

  public boolean changesType() {
    return wasText != isText;
  }

  /** The new value for each old one that has one. A row with any other value stops a script. */
  public Map<String, String> targets() {
    Map<String, String> targets = new LinkedHashMap<>();
    for (Move move : moves) {
      if (move.to() != null) {
        targets.put(move.from(), move.to());
      }
    }
    return targets;
  }

  /** The {@link #targets()} that differ from their old values. */
  public Map<String, String> changes() {
    Map<String, String> changes = targets();
    changes.entrySet().removeIf(change -> change.getKey().equals(change.getValue()));
    return changes;
  }

  /** Whether some value moves to where another one moves from. */
  public boolean hasChain() {
    return !Collections.disjoint(changes().keySet(), changes().values());
  }

  /**
   * The changes in an order that vacates each value before rows move into it, so that no unique key
   * is ever violated. A cycle goes through a spare value.
   */
  public List<Step> steps() {
    Map<String, String> pending = changes();
    List<Step> steps = new ArrayList<>();
    while (!pending.isEmpty()) {
      String free =
          pending.keySet().stream()
              .filter(from -> !pending.containsKey(pending.get(from)))
              .findFirst()
              .orElse(null);
      if (free != null) {
        steps.add(new Step(free, Objects.requireNonNull(pending.remove(free))));
      } else {
        // A value that another one moves to is part of a cycle, and not just on the way to one.
        String parked = pending.keySet().iterator().next();
        for (int i = 0; i < pending.size(); i++) {
          parked = Objects.requireNonNull(pending.get(parked));
        }
        steps.add(new Step(parked, spare()));
        pending.put(spare(), Objects.requireNonNull(pending.remove(parked)));
      }
    }
    return steps;
  }

  /** A short value that no constant has, before or after. */
  private String spare() {
    Set<String> taken = allValues();
    int number = 0;
    while (taken.contains(String.valueOf(number))) {
      number++;
    }
    return String.valueOf(number);
  }

  /** The most characters that the column must take while it is converted. */
  public int longest() {
    return allValues().stream().mapToInt(String::length).reduce(spare().length(), Math::max);
  }

  public Set<String> allValues() {
    Set<String> all = new LinkedHashSet<>(newValues);
    moves.forEach(move -> all.add(move.from()));
    return all;
  }

  /** What a check that allowed some old values must allow now. What it kept out stays out. */
  public List<String> allowedAfter(Collection<String> allowedBefore) {
    List<String> allowed = new ArrayList<>(newValues);
    Map<String, String> keptOut = targets();
    keptOut.keySet().removeAll(new HashSet<>(allowedBefore));
    allowed.removeAll(new HashSet<>(keptOut.values()));
    return allowed;
  }

  /** Whether both maps do the same to every row. */
  public boolean agreesWith(ValueMap other) {
    return isText == other.isText && wasText == other.wasText && targets().equals(other.targets());
  }
}
