package dev.pmtool.model.diag;

/** Whether a diagnostic stops the run. */
public enum Severity {
  WARNING,
  ERROR
}
