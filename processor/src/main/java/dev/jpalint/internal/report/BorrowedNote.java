package dev.jpalint.internal.report;

import dev.jpalint.internal.provider.Borrower;
import dev.jpalint.internal.text.Wording;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;

/** Says which classes were not checked because they only borrow JPA's annotations. */
public final class BorrowedNote {
  private BorrowedNote() {}

  /**
   * One line, or none if every class was checked.
   *
   * @param borrowers the library of each class that was left out
   * @param prefix what the user types before an option's key
   */
  public static List<String> of(Collection<Borrower> borrowers, String prefix) {
    if (borrowers.isEmpty()) {
      return List.of();
    }
    return List.of(
        "Not checked: "
            + (borrowers.size() == 1
                ? "1 class that borrows"
                : borrowers.size() + " classes that borrow")
            + " JPA's annotations for "
            + Wording.list(new TreeSet<>(borrowers), "and")
            + ". To check such classes all the same, name a provider, as in "
            + prefix
            + "provider=hibernate6.6.");
  }
}
