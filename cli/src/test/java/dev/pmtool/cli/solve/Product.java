package dev.pmtool.cli.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** A made-up product: a chip, a way to boot, and data partitions that change with each release. */
final class Product {
  private static final int K = 1024;
  private static final List<String> DATA_NAMES =
      List.of("settings_storage", "littlefs_storage", "nvs_storage", "logs", "keys", "fonts");

  /**
   * A chip's flash.
   *
   * @param soc its name for {@code --soc}, or empty if the test describes it to pm
   * @param sectors pairs of a count and a size in KiB
   */
  private record Chip(String soc, long base, boolean trustZone, int... sectors) {
    long size() {
      long bytes = 0;
      for (int i = 0; i < sectors.length; i += 2) {
        bytes += (long) sectors[i] * sectors[i + 1] * K;
      }
      return bytes;
    }
  }

  private static final List<Chip> CHIPS =
      List.of(
          new Chip("", 0x8000000, false, 4, 16, 1, 64, 7, 128),
          new Chip("", 0x8000000, false, 4, 16, 1, 64, 7, 128, 4, 16, 1, 64, 7, 128),
          new Chip("", 0x8000000, false, 4, 32, 1, 128, 7, 256),
          new Chip("", 0, false, 15, 64, 8, 8),
          new Chip("", 0x10000000, false, 256, 2),
          new Chip("nrf52840", 0, false, 256, 4),
          new Chip("nrf5340", 0, true, 256, 4),
          new Chip("nrf9160", 0, true, 256, 4),
          new Chip("nrf54l15", 0, true, 357, 4));

  private final Random random;
  private final Chip chip;
  private final boolean external;
  private final boolean b0;
  private final boolean mcuboot;
  private final boolean tfm;
  private final String mode;
  private final boolean externalSecondary;
  private final List<String> flags = new ArrayList<>();
  private final Map<String, Data> data = new TreeMap<>();
  private int bootloaderSize;
  private int tfmSize;

  private record Data(int size, String rules) {}

  Product(Random random) {
    this.random = random;
    chip = pick(CHIPS);
    external = oneIn(3);
    b0 = !chip.soc().isEmpty() && oneIn(4);
    mcuboot = !oneIn(6);
    tfm = chip.trustZone() && random.nextBoolean();
    mode =
        mcuboot
            ? pick(List.of("", "move", "offset", "scratch", "overwrite", "xip", "single", "loader"))
            : "";
    externalSecondary = external && !Set.of("xip", "loader").contains(mode) && oneIn(2);
    bootloaderSize = pick(List.of(24 * K, 0x7e00, 32 * K, 48 * K));
    tfmSize = pick(List.of(0x7e00, 0xfe00, 80 * K));
    describeDevice();
    for (int count = random.nextInt(4); count > 0; count--) {
      data.put(pick(DATA_NAMES), newData());
    }
  }

  private void describeDevice() {
    flags.addAll(List.of("--regions-file", "chip.yml"));
    if (!chip.soc().isEmpty()) {
      flags.addAll(List.of("--soc", chip.soc()));
    }
    flags.addAll(modeFlags());
    if (oneIn(5)) {
      flags.addAll(List.of("--protect-block", pick(List.of("4K", "16K", "32K"))));
    }
    if (oneIn(4)) {
      int size = pick(List.of(256, 4 * K, 16 * K));
      long address = chip.base() + pick(List.of(0L, chip.size() - size));
      flags.addAll(List.of("--reserve", "factory=" + address + "+" + size));
    }
  }

  /** Returns the options that describe the device. They name {@link #regions} as chip.yml. */
  List<String> flags() {
    return List.copyOf(flags);
  }

  /** Returns the one fact that the regions.yml of a solve does not keep. */
  List<String> modeFlags() {
    return mode.isEmpty() ? List.of() : List.of("--swap", mode);
  }

  String regions() {
    List<String> runs = new ArrayList<>();
    for (int i = 0; i < chip.sectors().length; i += 2) {
      runs.add(chip.sectors()[i] + "x" + chip.sectors()[i + 1] + "K");
    }
    return "flash_primary: {base_address: %d, size: %d, erase_size: '%s'}\n"
            .formatted(chip.base(), chip.size(), String.join(",", runs))
        + "sram_primary: {base_address: 0x20000000, size: 128K}\n"
        + (external ? "external_flash: {size: 4M, erase_size: 4K}\n" : "");
  }

  boolean isSectorBoundary(String region, long address) {
    if (region.equals("external_flash")) {
      return address % (4 * K) == 0;
    }
    long boundary = chip.base();
    for (int i = 0; i < chip.sectors().length; i += 2) {
      for (int n = 0; n < chip.sectors()[i] && boundary < address; n++) {
        boundary += (long) chip.sectors()[i + 1] * K;
      }
    }
    return boundary == address;
  }

  /** Returns the partitions that an update erases and writes as a whole. */
  Set<String> slots() {
    Set<String> slots = new TreeSet<>(b0 ? Set.of("s0", "s1") : Set.of());
    if (mcuboot) {
      slots.add("mcuboot_primary");
      if (!mode.equals("single")) {
        slots.add("mcuboot_secondary");
      }
    } else if (!b0) {
      slots.add("app");
    }
    return slots;
  }

  /** Tells whether MCUboot write-protects all from {@code s0} up to its primary slot. */
  boolean locksBothBootSlots() {
    return b0 && mcuboot && !chip.soc().equals("nrf54l15");
  }

  /** Tells whether a name is that of a data partition, in this release or any other. */
  static boolean holdsData(String name) {
    return DATA_NAMES.contains(name);
  }

  /** Makes one change for the next release. */
  void change() {
    String name = data.isEmpty() ? "" : pick(List.copyOf(data.keySet()));
    Data old = data.get(name);
    switch (old == null ? 0 : random.nextInt(8)) {
      case 0, 1, 2 -> data.put(pick(DATA_NAMES), newData());
      case 3 -> data.put(name, new Data(pick(List.of(old.size() * 2, 4 * K)), old.rules()));
      case 4 -> data.remove(name);
      case 5 -> data.put(pick(DATA_NAMES), data.remove(name));
      case 6 -> bootloaderSize += pick(List.of(-4 * K, 4 * K, 16 * K));
      default -> tfmSize += 32 * K;
    }
  }

  private Data newData() {
    int size = pick(List.of(256, 4 * K, 8 * K, 24 * K, 100 * K));
    if (external && oneIn(2)) {
      return new Data(size, "region: external_flash");
    }
    String anchor =
        pick(List.of("before: end", "before: end", "after: start", "after: app", "before: app"));
    return new Data(
        size,
        "placement: {%s%s}%s"
            .formatted(
                anchor,
                oneIn(4) ? ", align: {start: 16K}" : "",
                tfm && anchor.equals("before: end") ? ", inside: nonsecure_storage" : ""));
  }

  String rules() {
    StringBuilder rules = new StringBuilder();
    if (b0) {
      rules.append(
          """
          b0: {size: 28K, placement: {after: start}}
          s0_pad: {size: 512, placement: {after: b0}}
          s0_image: {span: [%s]}
          s0: {span: [s0_pad, s0_image]}
          s1_pad: {size: 512, placement: {after: s0}}
          s1_image: {share_size: s0_image, placement: {after: s1_pad}}
          s1: {span: [s1_pad, s1_image]}
          """
              .formatted(mcuboot ? "mcuboot" : "tfm, app"));
    }
    if (mcuboot) {
      rules.append(mcubootRules());
    }
    if (tfm) {
      rules.append(
          """
          tfm: {size: %d, placement: {before: app}}
          tfm_secure: {span: [mcuboot_pad, tfm]}
          tfm_nonsecure: {span: [app]}
          tfm_its: {size: 8K, placement: {before: end}}
          tfm_storage: {span: [tfm_its]}
          nonsecure_storage: {span: []}
          """
              .formatted(tfmSize));
    }
    data.forEach(
        (name, each) ->
            rules.append("%s: {size: %d, %s}\n".formatted(name, each.size(), each.rules())));
    return rules.toString();
  }

  private String mcubootRules() {
    String rules =
        """
        mcuboot: {size: %d, placement: {before: mcuboot_primary}}
        mcuboot_pad: {size: 512, placement: {before: mcuboot_primary_app}}
        mcuboot_primary_app: {span: [tfm, app]}
        mcuboot_primary: {span: [mcuboot_pad, mcuboot_primary_app]}
        """
            .formatted(bootloaderSize);
    if (!mode.equals("single")) {
      rules +=
          "mcuboot_secondary: {%s, %s}\n"
              .formatted(
                  mode.equals("loader") ? "size: 64K" : "share_size: mcuboot_primary",
                  externalSecondary
                      ? "region: external_flash"
                      : "placement: {after: mcuboot_primary}");
    }
    return mode.equals("scratch")
        ? rules + "mcuboot_scratch: {size: 8K, placement: {after: app}}\n"
        : rules;
  }

  private boolean oneIn(int cases) {
    return random.nextInt(cases) == 0;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
