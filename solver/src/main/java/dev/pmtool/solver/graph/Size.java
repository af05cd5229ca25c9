package dev.pmtool.solver.graph;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A number of bytes that may depend on dynamic partitions.
 *
 * @param shares how many times it holds the size of each dynamic partition, by name
 */
public record Size(long fixed, Map<String, Long> shares) {
  public Size {
    shares = Collections.unmodifiableMap(new TreeMap<>(shares));
  }

  static Size of(long bytes) {
    return new Size(bytes, Map.of());
  }

  static Size ofDynamic(String partition) {
    return new Size(0, Map.of(partition, 1L));
  }

  /** Returns the sum, or throws an {@link ArithmeticException} past 64 bits. */
  Size plus(Size other) {
    Map<String, Long> sum = new TreeMap<>(shares);
    for (Map.Entry<String, Long> share : other.shares.entrySet()) {
      sum.put(
          share.getKey(), Math.addExact(share.getValue(), sum.getOrDefault(share.getKey(), 0L)));
    }
    return new Size(Math.addExact(fixed, other.fixed), sum);
  }

  /** Returns how many times this holds the size of a dynamic partition. */
  public long sharesOf(String dynamic) {
    return shares.getOrDefault(dynamic, 0L);
  }

  /** Returns the bytes, leaving out dynamic partitions whose size is not among the known. */
  public long given(Map<String, Long> known) {
    long bytes = fixed;
    for (Map.Entry<String, Long> share : shares.entrySet()) {
      bytes =
          Saturating.add(
              bytes, Saturating.multiply(share.getValue(), known.getOrDefault(share.getKey(), 0L)));
    }
    return bytes;
  }
}
