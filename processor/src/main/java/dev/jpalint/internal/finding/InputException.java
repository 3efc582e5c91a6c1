package dev.jpalint.internal.finding;

/** Bad input that stops the run. It carries the error to show. */
public final class InputException extends RuntimeException {
  private final transient Finding finding;

  public InputException(Finding finding) {
    super(finding.text());
    this.finding = finding;
  }

  public Finding finding() {
    return finding;
  }
}
