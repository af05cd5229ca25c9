package dev.pmtool.solver.graph;

/** Arithmetic on numbers that are not negative, which sticks at {@link #TOO_LARGE} on overflow. */
public final class Saturating {
  public static final long TOO_LARGE = Long.MAX_VALUE;

  private Saturating() {}

  public static long add(long a, long b) {
    return a > TOO_LARGE - b ? TOO_LARGE : a + b;
  }

  public static long multiply(long a, long b) {
    return b != 0 && a > TOO_LARGE / b ? TOO_LARGE : a * b;
  }

  /** Returns the least multiple of a positive step that is not below a value. */
  public static long roundUp(long value, long step) {
    return add(value, Math.floorMod(-value, step));
  }

  public static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  /** Returns the least common multiple of two positive numbers. */
  public static long lcm(long a, long b) {
    return multiply(a / gcd(a, b), b);
  }
}
