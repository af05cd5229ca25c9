package dev.pmtool.solver.order;

import dev.pmtool.solver.graph.Saturating;
import java.math.BigInteger;

/**
 * The sizes or addresses that several alignments allow together: all numbers that leave the same
 * remainder when divided by one modulus.
 */
final class Congruence {
  static final Congruence ANY = new Congruence(BigInteger.ZERO, BigInteger.ONE);
  private static final Congruence NONE = new Congruence(BigInteger.ZERO, BigInteger.ZERO);
  private static final BigInteger LARGEST = BigInteger.valueOf(Saturating.TOO_LARGE);

  private final BigInteger residue;
  private final BigInteger modulus;

  private Congruence(BigInteger residue, BigInteger modulus) {
    this.residue = residue;
    this.modulus = modulus;
  }

  /** Keeps the x for which {@code factor * x + offset} is a multiple of the step. */
  Congruence where(long factor, long offset, long step) {
    if (step == 1 || isEmpty()) {
      return this;
    }
    // With x = residue + modulus * t, this is slope * t = wanted (mod step).
    BigInteger slope = big(factor).multiply(modulus);
    BigInteger wanted = big(factor).multiply(residue).add(big(offset)).negate();
    BigInteger common = slope.gcd(big(step));
    if (wanted.mod(common).signum() != 0) {
      return NONE;
    }
    BigInteger period = big(step).divide(common);
    BigInteger t =
        wanted.divide(common).multiply(slope.divide(common).modInverse(period)).mod(period);
    return new Congruence(residue.add(modulus.multiply(t)), modulus.multiply(period));
  }

  /** Returns the least member from a bound up, or {@link Saturating#TOO_LARGE}. */
  long atLeast(long bound) {
    return isEmpty()
        ? Saturating.TOO_LARGE
        : big(bound).add(residue.subtract(big(bound)).mod(modulus)).min(LARGEST).longValue();
  }

  /** Returns the greatest member up to a bound, or -1 if that would be negative. */
  long atMost(long bound) {
    return isEmpty()
        ? -1
        : big(bound).subtract(big(bound).subtract(residue).mod(modulus)).max(big(-1)).longValue();
  }

  /** Returns the distance between members. */
  long step() {
    return modulus.min(LARGEST).max(BigInteger.ONE).longValue();
  }

  private boolean isEmpty() {
    return modulus.signum() == 0;
  }

  private static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }
}
