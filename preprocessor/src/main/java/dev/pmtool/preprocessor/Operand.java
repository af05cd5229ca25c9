package dev.pmtool.preprocessor;

/** A 64-bit value in an expression, with its C type. */
record Operand(long bits, boolean unsigned) {
  static Operand signed(long bits) {
    return new Operand(bits, false);
  }

  static Operand of(boolean truth) {
    return signed(truth ? 1 : 0);
  }

  boolean isTrue() {
    return bits != 0;
  }
}
