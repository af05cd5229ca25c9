package dev.pmtool.cli.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Makes up the input of {@link SafeSolves#solve}: an everyday device and rules, with a few values
 * that nobody should write. Most values stay sensible, so that a run gets as far as the solver.
 */
final class OddProblem {
  private static final long[] EXTREMES = {
    1,
    2,
    3,
    0xfff,
    0x1001,
    1L << 28,
    (1L << 28) + 1,
    (1L << 31) - 1,
    1L << 31,
    1L << 32,
    (1L << 32) + 1,
    1L << 40,
    1L << 61,
    1L << 62,
    3L << 61,
    Long.MAX_VALUE - 0xfff,
    Long.MAX_VALUE
  };
  private static final List<String> KNOWN_NAMES =
      List.of(
          "b0",
          "b0n",
          "s0",
          "s1",
          "provision",
          "tfm",
          "nrf5_mbr",
          "mcuboot_scratch",
          "mcuboot_primary_1",
          "mcuboot_secondary_1",
          "settings_storage",
          "nvs_storage");
  private static final List<String> KNOWN_CONTAINERS =
      List.of("tfm_secure", "tfm_nonsecure", "tfm_storage", "nonsecure_storage", "group", "outer");
  private static final List<String> ROLES = List.of("bootloader", "slot", "storage", "data");
  private static final List<String> MODES =
      List.of("move", "offset", "scratch", "overwrite", "xip", "single", "loader");

  private final Random random;

  /** One value in this many is extreme. */
  private final int rarity;

  private final long base;
  private final long sector;
  private final long size;
  private final List<String> names = new ArrayList<>(List.of("app"));
  private final StringBuilder text = new StringBuilder();

  private OddProblem(long seed) {
    random = new Random(seed * 0x9e3779b97f4a7c15L);
    rarity = pick(List.of(6, 15, 40));
    sector = pick(List.of(1L, 3L, 0x200L, 0x1000L, 0x1000L, 0x1000L, 0x1000L, 0x1000L, 1L << 30));
    size = chance(rarity) ? extreme() / sector * sector : sector * pick(List.of(8, 256, 1024));
    base = Math.min(Long.MAX_VALUE - size, orExtreme(chance(2) ? 0 : sector * 256));
  }

  static String of(long seed) {
    OddProblem problem = new OddProblem(seed);
    problem.flags();
    problem.regions();
    problem.rules();
    problem.statics();
    return problem.text.toString();
  }

  private void flags() {
    sometimes(2, "--swap=" + pick(MODES) + "\n");
    sometimes(8, "--write-size=" + orExtreme(1L << random.nextInt(7)) + "\n");
    sometimes(6, "--max-sectors=" + orExtreme(1 + random.nextInt(300)) + "\n");
    sometimes(5, "--secure-granule=" + Math.min(1L << 30, alignment()) + "\n");
    sometimes(5, "--protect-block=" + Math.min(1L << 30, alignment()) + "\n");
    sometimes(20, "--compressed\n");
    for (int i = chance(4) ? 1 + random.nextInt(3) : 0; i > 0; i--) {
      text.append("--reserve=kept" + i + "=" + address() + "+" + bytes() + "\n");
    }
    text.append('\f');
  }

  private void regions() {
    long rest = size / sector - 4;
    String sectors =
        chance(4) && rest > 0 ? "2x" + 2 * sector + "," + rest + "x" + sector : "" + sector;
    text.append("flash_primary:\n  base_address: " + base + "\n  size: " + size + "\n");
    text.append("  erase_size: " + sectors + "\n");
    sometimes(10, "  code_boundary: " + alignment() + "\n");
    sometimes(10, "  protect_limit: " + bytes() + "\n");
    sometimes(30, "  placement_strategy: end_to_start\n");
    text.append("external_flash:\n  size: " + (chance(30) ? 0 : orExtreme(size)) + "\n");
    text.append("  erase_size: " + (chance(4) ? 0x1000 : sector) + "\n");
    sometimes(4, "  placement_strategy: end_to_start\n");
    text.append('\f');
  }

  private void rules() {
    if (!chance(4)) {
      names.addAll(List.of("mcuboot", "mcuboot_primary", "mcuboot_secondary"));
      text.append("mcuboot: {size: " + bytes() + ", placement: {before: mcuboot_primary}}\n");
      text.append("mcuboot_pad: {size: " + bytes() + ", placement: {before: app}}\n");
      text.append("mcuboot_primary: {span: [mcuboot_pad, app]" + role(20) + "}\n");
      text.append("mcuboot_secondary: {share_size: mcuboot_primary" + role(20) + ", ");
      text.append(chance(3) ? "region: external_flash}\n" : "placement: {after: app}}\n");
    }
    for (int i = random.nextInt(7); i > 0; i--) {
      String name = chance(2) ? pick(KNOWN_NAMES) : "p" + i;
      if (!names.contains(name)) {
        leaf(name);
      }
    }
    for (int i = random.nextInt(3); i > 0; i--) {
      String name = pick(KNOWN_CONTAINERS);
      if (!names.contains(name)) {
        String members = pick(names) + (chance(4) ? ", " + pick(names) : "");
        text.append(name + ": {span: [" + members + "]" + role(2) + "}\n");
        names.add(name);
      }
    }
    text.append('\f');
  }

  private void leaf(String name) {
    text.append(name + ": {" + (chance(6) ? "share_size: " + pick(names) : "size: " + bytes()));
    text.append(role(3));
    sometimes(12, ", inside: mcuboot_primary");
    sometimes(8, ", region: external_flash");
    text.append(", placement: {");
    text.append(pick(List.of("before: end", "after: start", "before: app", "after: app")));
    sometimes(4, ", align: {" + pick(List.of("start", "end")) + ": " + alignment() + "}");
    sometimes(10, ", align_next: " + alignment());
    text.append("}}\n");
    names.add(name);
  }

  private void statics() {
    if (chance(25)) {
      text.append(pick(names) + ": {address: " + base + ", size: " + size + role(2) + "}\n");
    } else if (chance(4)) {
      for (int i = 1 + random.nextInt(2); i > 0; i--) {
        text.append(chance(2) ? pick(names) : "pinned" + i);
        text.append(": {address: " + address() + ", size: " + bytes() + role(3));
        sometimes(5, ", span: [" + pick(names) + "]");
        text.append("}\n");
      }
    }
  }

  private long address() {
    long offset = chance(4) ? 0 : random.nextLong(Math.max(1, size));
    return base + (chance(4) ? offset : offset / sector * sector);
  }

  private long bytes() {
    long unit = chance(4) ? Math.max(sector, size / 64) : sector;
    return orExtreme(chance(3) ? 1 + random.nextLong(3 * unit) : unit * (1 + random.nextInt(3)));
  }

  private long alignment() {
    return orExtreme(chance(4) ? 1L << random.nextInt(14) : sector << random.nextInt(3));
  }

  private String role(int oneIn) {
    return chance(oneIn) ? ", role: " + pick(ROLES) : "";
  }

  private long orExtreme(long usual) {
    return chance(rarity) ? extreme() : usual;
  }

  private long extreme() {
    return EXTREMES[random.nextInt(EXTREMES.length)];
  }

  private void sometimes(int oneIn, String part) {
    text.append(chance(oneIn) ? part : "");
  }

  private boolean chance(int oneIn) {
    return random.nextInt(oneIn) == 0;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
