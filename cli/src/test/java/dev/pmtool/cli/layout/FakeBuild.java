package dev.pmtool.cli.layout;

import dev.pmtool.cli.Workspace;
import java.util.LinkedHashSet;
import java.util.Set;

/** Writes what a sysbuild folder holds, for a made-up board with Nordic's memories. */
public final class FakeBuild {
  /** MCUboot, two slots and storage. */
  public static final String TABLE =
      """
      boot_partition: partition@0 { reg = <0x0 0x10000>; };
      slot0_partition: partition@10000 { reg = <0x10000 0x10000>; };
      slot1_partition: partition@20000 { reg = <0x20000 0x10000>; };
      storage_partition: partition@30000 { reg = <0x30000 0x4000>; };
      """;

  /** The same as Partition Manager writes it. */
  public static final String MANAGED =
      """
      mcuboot: {address: 0x0, size: 0x10000, region: flash_primary}
      mcuboot_pad: {address: 0x10000, size: 0x200, region: flash_primary}
      app: {address: 0x10200, size: 0xfe00, region: flash_primary}
      mcuboot_primary: {address: 0x10000, size: 0x10000, region: flash_primary, span: [mcuboot_pad, app]}
      mcuboot_secondary: {address: 0x20000, size: 0x10000, region: flash_primary}
      settings_storage: {address: 0x30000, size: 0x4000, region: flash_primary}
      """;

  /** The network core's bootloader and image. */
  public static final String MANAGED_NETWORK =
      """
      b0n: {address: 0x1000000, size: 0x8800, region: flash_primary}
      radio: {address: 0x1008800, size: 0x2b800, region: flash_primary}
      app: {address: 0x1008800, size: 0x2b800, region: flash_primary, span: [radio]}
      """;

  private static final String TREE =
      """
      /dts-v1/;
      / {
        #address-cells = <1>;
        #size-cells = <1>;
        chosen { zephyr,flash = &flash%1$d; zephyr,sram = &sram%1$d; zephyr,code-partition = &%3$s; };
        soc {
          compatible = "nordic,made-up", "simple-bus";
          #address-cells = <1>;
          #size-cells = <1>;
          ranges;
          sram%1$d: memory@2%1$d000000 { compatible = "mmio-sram"; reg = <0x2%1$d000000 0x20000>; };
          flash%1$d: flash@%2$x {
            compatible = "soc-nv-flash";
            reg = <%2$#x 0x34000>;
            erase-block-size = <%5$d>;
            write-block-size = <4>;
            partitions {
              compatible = "fixed-partitions";
              #address-cells = <1>;
              #size-cells = <1>;
      %4$s      };
          };
        };
      };
      """;

  private final Workspace work;
  private final String folder;
  private final Set<String> images = new LinkedHashSet<>();

  public FakeBuild(Workspace work, String folder) {
    this.work = work;
    this.folder = folder;
  }

  /** Returns the application core's tree. */
  public static String tree(String code, String table) {
    return TREE.formatted(0, 0, code, table, 4096);
  }

  public static String networkTree(String code, String table) {
    return TREE.formatted(1, 0x1000000, code, table, 2048);
  }

  /** Adds an image, or replaces it. The first is the main one. */
  public FakeBuild image(String name, String tree, String... config) {
    images.add(name);
    StringBuilder domains =
        new StringBuilder("default: " + images.iterator().next() + "\ndomains:\n");
    images.forEach(
        image -> domains.append("  - {name: %s, build_dir: /gone/%s}\n".formatted(image, image)));
    return file("domains.yaml", domains.toString())
        .file(name + "/zephyr/zephyr.dts", tree)
        .file(name + "/zephyr/.config", String.join("\n", config) + "\n");
  }

  /** Adds the application {@code blinky} and MCUboot, each with its table. */
  public FakeBuild withMcuboot(String application, String mcuboot) {
    return image("blinky", tree("slot0_partition", application))
        .image("mcuboot", tree("boot_partition", mcuboot), "CONFIG_MCUBOOT=y");
  }

  /** Adds Partition Manager's files for the application core. */
  public FakeBuild managed(String partitions) {
    return file("partitions.yml", partitions)
        .file(
            "regions.yml",
            "flash_primary: {size: 0x34000}\nsram_primary: {base_address: 0x20000000, size: 0x20000}\n")
        .file("zephyr/.config", "SB_CONFIG_PARTITION_MANAGER=y\n");
  }

  public FakeBuild managedNetwork(String partitions) {
    return file("partitions_CPUNET.yml", partitions)
        .file("regions_CPUNET.yml", "flash_primary: {base_address: 0x1000000, size: 0x34000}\n");
  }

  public FakeBuild file(String name, String text) {
    work.write(folder + "/" + name, text);
    return this;
  }
}
