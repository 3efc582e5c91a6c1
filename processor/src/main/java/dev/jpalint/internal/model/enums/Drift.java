package dev.jpalint.internal.model.enums;

import dev.jpalint.internal.text.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The stored values of one enum whose meaning has changed since the lock, and the values that must
 * replace them.
 */
public final class Drift {
  private final Map<String, String> literals;
  private final Map<String, String> constantByLiteral = new HashMap<>();
  private final Set<String> added;
  private final Set<String> gone;

  private final Map<String, String> moves = new LinkedHashMap<>();
  private final List<String> changes = new ArrayList<>();
  private final List<String> assumptions = new ArrayList<>();

  /**
   * Compares an enum with the lock.
   *
   * @param locked the constant for each SQL literal, as the lock records it
   * @param literals the current SQL literal of each constant, where it is known
   */
  public Drift(Map<String, String> locked, List<String> constants, Map<String, String> literals) {
    this.literals = literals;
    this.added = new LinkedHashSet<>(constants);
    this.gone = new HashSet<>(locked.values());
    added.removeAll(gone);
    gone.removeAll(new HashSet<>(constants));
    for (Map.Entry<String, String> now : literals.entrySet()) {
      constantByLiteral.putIfAbsent(now.getValue(), now.getKey());
    }
    for (Map.Entry<String, String> before : locked.entrySet()) {
      compare(before.getKey(), before.getValue());
    }
  }

  private void compare(String literal, String constant) {
    String holder = constantByLiteral.get(literal);
    String target = literals.get(constant);
    if (gone.contains(constant)) {
      // Renaming a constant changes no row if its position or code stays the same. An added
      // constant with an unknown code may be such a rename.
      boolean mayBeRenamed =
          holder == null ? !literals.keySet().containsAll(added) : added.contains(holder);
      target = mayBeRenamed ? literal : replacementOf(literal, constant);
    }
    if (target != null && !target.equals(literal)) {
      moves.put(literal, target);
      String was = literal.equals(Sql.literal(constant)) ? "" : " was " + constant + " and";
      changes.add(
          literal + was + (holder == null ? " now matches no constant" : " is now " + holder));
    }
  }

  private String replacementOf(String literal, String constant) {
    String successor = null;
    if (literal.equals(Sql.literal(constant))) {
      successor =
          gone.size() == 1 && added.size() == 1
              ? added.iterator().next()
              : Wording.likely(constant, added);
    }
    String target = successor == null ? null : literals.get(successor);
    assumptions.add(
        target == null
            ? "the rows of " + constant + " become NULL"
            : constant + " is now called " + successor);
    return target == null ? Sql.NULL : target;
  }

  /** Maps each old literal that has to change to its new literal. */
  public Map<String, String> moves() {
    return moves;
  }

  /** For each of the {@link #moves()}, a clause that says what has happened to the old literal. */
  public List<String> changes() {
    return changes;
  }

  /** What the moves assume about constants that have been removed. */
  public List<String> assumptions() {
    return assumptions;
  }
}
