package dev.pmtool.model.device;

import java.util.Locale;
import java.util.Set;

/** Tells the sort of a memory by its name, for the files that say nothing else about it. */
public final class RegionNames {
  private static final Set<String> PROGRAM_FLASH =
      Set.of(Region.FLASH, "flash0", "flash1", "cpuapp_rram", "mram1x");
  private static final Set<String> REGISTERS = Set.of("otp", "bootconf", "uicr");
  private static final Set<String> RAM_WORDS =
      Set.of("ram", "sram", "psram", "sdram", "itcm", "dtcm");

  private RegionNames() {}

  /** Returns the sort of memory that a region's name or a node label stands for. */
  public static Memory.Kind kindOf(String name) {
    if (PROGRAM_FLASH.contains(name)) {
      return Memory.Kind.PROGRAM_FLASH;
    }
    if (REGISTERS.contains(name) || name.startsWith("uicr@")) {
      return Memory.Kind.REGISTERS;
    }
    String text = name.toLowerCase(Locale.ROOT);
    for (int start = 0, end = 0; end <= text.length(); end++) {
      if (end == text.length() || text.charAt(end) < 'a' || text.charAt(end) > 'z') {
        if (RAM_WORDS.contains(text.substring(start, end))) {
          return Memory.Kind.RAM;
        }
        start = end + 1;
      }
    }
    return Memory.Kind.OTHER_FLASH;
  }
}
