package dev.pmtool.solver.constraint;

/**
 * How a Choco variable stands for an address: as a number of units above an origin.
 *
 * @param origin a multiple of the unit
 */
public record Scale(long origin, long unit) {
  /** The most units that a region may have. Sums of a few such values still fit 32 bits. */
  public static final int MOST_UNITS = 1 << 28;

  public long address(int value) {
    return origin + value * unit;
  }

  /** Returns the lowest value whose address is not below the given one. */
  public int up(long address) {
    return clamp(-Math.floorDiv(origin - address, unit));
  }

  /** Returns the highest value whose address is not above the given one. */
  public int down(long address) {
    return clamp(Math.floorDiv(address - origin, unit));
  }

  /** Returns the scale of sizes, which count the same units from 0. */
  public Scale sizes() {
    return new Scale(0, unit);
  }

  private static int clamp(long value) {
    return (int) Math.max(-1, Math.min(value, MOST_UNITS + 1L));
  }
}
