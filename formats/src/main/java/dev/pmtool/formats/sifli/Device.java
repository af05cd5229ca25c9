package dev.pmtool.formats.sifli;

import java.util.List;
import java.util.Optional;

/**
 * A board's {@code JLINK_DEVICE}, such as {@code SF32LB56X_NAND}.
 *
 * @param chip the family: 52, 55, 56, 57 or 58
 * @param memory what sftool is told to write to: the word after the first {@code _}, or NOR
 */
public record Device(String name, int chip, String memory) {
  /** The names that {@link #named} accepts, for help and messages. */
  public static final String NAMES =
      "SF32LB52X, SF32LB55X, SF32LB56X, SF32LB57X or SF32LB58X, optionally followed by _NOR,"
          + " _NAND, _SD or _EMMC, and then by _TYPE1";

  /** What the name of every chip begins with, before the two digits of its family. */
  public static final String PREFIX = "SF32LB";

  static final List<Integer> CHIPS = List.of(52, 55, 56, 57, 58);

  /** Returns the device of a name, if it is one of {@link #NAMES}. */
  public static Optional<Device> named(String name) {
    for (int chip : CHIPS) {
      for (String memory : List.of("", "_NOR", "_NAND", "_SD", "_EMMC")) {
        String plain = PREFIX + chip + "X" + memory;
        if (name.equals(plain) || name.equals(plain + "_TYPE1")) {
          String[] words = name.split("_", -1);
          return Optional.of(new Device(name, chip, words.length > 1 ? words[1] : "NOR"));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns what sftool calls the chip. */
  String chipName() {
    return PREFIX + chip;
  }
}
