package dev.jpalint.internal.finding;

/** Whether a finding fails the build. */
public enum Severity {
  WARNING,
  ERROR
}
