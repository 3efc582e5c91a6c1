package dev.jpalint.internal.model.script;

import java.util.List;

/**
 * The statements for one column, with no semicolons. A script runs each stage for all columns
 * before it starts the next.
 */
interface Stages {
  /** Changes nothing, and fails unless the other stages are safe. */
  List<String> guards();

  /** Lets the column take both old and new values. It changes no value, and can be repeated. */
  List<String> widen();

  /** Changes the rows. */
  List<String> updates();

  /** Gives the column its final type, default and check. */
  List<String> narrow();
}
