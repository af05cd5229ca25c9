package dev.pmtool.cli.sifli;

/** Small version 3 tables, with one partition to a line. The first is on line 4. */
final class YamlTables {
  static final String NOR = "{mpi: mpi2, type: nor, size: 16M}";
  static final String NAND = "{mpi: mpi2, type: nand, size: 128M}";

  /** A 52 with 4 MiB of PSRAM on {@code mpi1}. */
  static final String CHIP_52 = "SF32LB523UB6";

  static final String APP =
      "name: watch, type: app, subtype: factory, region: mpi2, offset: 2M, size: 1M";

  private YamlTables() {}

  static String table(String chip, String memory, String... partitions) {
    return "chip: " + chip + "\nmemory: [" + memory + "]\n" + overlay(partitions);
  }

  /** Returns the table of a 52 with NOR flash on {@code mpi2}. */
  static String onNor(String... partitions) {
    return table(CHIP_52, NOR, partitions);
  }

  static String overlay(String... partitions) {
    return "partitions:\n- {" + String.join("}\n- {", partitions) + "}\n";
  }

  /** Returns a data partition of 64 KiB on {@code mpi2}. */
  static String data(String name, String subtype, String offset) {
    return "name: %s, type: data, subtype: %s, region: mpi2, offset: %s, size: 64K"
        .formatted(name, subtype, offset);
  }

  /** Returns an app of 64 KiB on {@code mpi2}. */
  static String app(String name, String subtype, String offset) {
    return data(name, subtype, offset).replace("type: data", "type: app");
  }
}
