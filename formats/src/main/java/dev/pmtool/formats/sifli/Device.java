package dev.pmtool.formats.sifli;

import java.util.List;
import java.util.Optional;

/**
 * The chip and the kind of memory that it boots from.
 *
 * @param chip 52, 55, 56 or 58
 * @param memory {@code NOR}, {@code NAND} or {@code SD}
 */
public record Device(int chip, String memory) {
  static final List<Integer> CHIPS = List.of(52, 55, 56, 58);

  private static final String FAMILY = "SF32LB";

  /** Reads a name such as {@code SF32LB52X} or {@code SF32LB56X_NAND}. */
  public static Optional<Device> named(String name) {
    for (int chip : CHIPS) {
      String plain = FAMILY + chip + "X";
      for (String memory : List.of("NOR", "NAND", "SD")) {
        if (name.equals(plain) || name.equals(plain + "_" + memory)) {
          return Optional.of(new Device(chip, memory));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns what sftool calls the chip. */
  String chipName() {
    return FAMILY + chip;
  }
}
