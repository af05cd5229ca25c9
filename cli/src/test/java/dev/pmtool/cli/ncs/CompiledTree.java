package dev.pmtool.cli.ncs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Tools;
import dev.pmtool.cli.Workspace;
import dev.pmtool.model.text.Bytes;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An overlay on a small board, as the real devicetree compiler reads it. */
public final class CompiledTree {
  /** Like real boards, it has a table, areas of RAM and choices of its own. */
  private static final String BOARD =
      """
      /dts-v1/;
      / {
        #address-cells = <1>; #size-cells = <1>;
        chosen { zephyr,code-partition = &slot0_partition; zephyr,sram = &sram0; };
        flash0: flash@0 {
          reg = <0x0 0x100000>; ranges = <0x0 0x0 0x100000>;
          #address-cells = <1>; #size-cells = <1>;
          partitions {
            compatible = "fixed-partitions";
            #address-cells = <1>; #size-cells = <1>;
            slot0_partition: partition@3000 { reg = <0x3000 0x1000>; };
            storage_partition: partition@4000 { reg = <0x4000 0x1000>; };
            stale: partition@5000 { reg = <0x5000 0x1000>; };
          };
        };
        flash1: flash@1000000 {
          reg = <0x1000000 0x40000>; ranges = <0x0 0x1000000 0x40000>;
          #address-cells = <1>; #size-cells = <1>;
        };
        soc { #address-cells = <1>; #size-cells = <1>; ranges; };
        sram0: memory@20000000 { reg = <0x20000000 0x40000>; };
        reserved-memory {
          #address-cells = <1>; #size-cells = <1>; ranges;
          sram0_s: image-s@20000000 { reg = <0x20000000 0x100>; };
        };
        spi_nor: spi-nor { status = "disabled"; };
      };
      """;

  private static final Pattern PROPERTY = Pattern.compile("(\\S+) = [<\"](.*)[>\"];");

  /** Values by a node's path, a slash and the property's name. */
  private final Map<String, String> properties = new HashMap<>();

  /** Compiles the overlay, and fails the test if dtc has anything to say about it. */
  CompiledTree(Workspace workspace, String overlay) {
    this(workspace, BOARD, overlay);
  }

  /** Compiles the overlay on a board of the test's own. */
  public CompiledTree(Workspace workspace, String board, String overlay) {
    Tools.assumeInstalled("dtc");
    workspace.write("board.dts", board + overlay);
    Path folder = workspace.path("");
    assertThat(Tools.run(folder, "dtc", "-@", "-o", "board.dtb", "board.dts").out()).isEmpty();
    String path = "";
    for (String line :
        Tools.run(folder, "dtc", "-q", "-Odts", "board.dtb")
            .out()
            .lines()
            .map(String::strip)
            .toList()) {
      Matcher property = PROPERTY.matcher(line);
      if (property.matches()) {
        properties.put(path + "/" + property.group(1), property.group(2));
      } else if (line.endsWith(" {") && !line.startsWith("/")) {
        path += "/" + line.substring(0, line.length() - 2);
      } else if (line.equals("};") && !path.isEmpty()) {
        path = parent(path);
      }
    }
  }

  /** Returns the path of a labelled node; empty if no node has the label. */
  public String path(String label) {
    return properties.getOrDefault("/__symbols__/" + label, "");
  }

  public String property(String label, String name) {
    return properties.getOrDefault(path(label) + "/" + name, "");
  }

  /** Returns the path of the node that a property of {@code /chosen} names. */
  public String chosen(String name) {
    return properties.getOrDefault("/chosen/" + name, "");
  }

  /** Returns a node's range, translated through the {@code ranges} of all nodes above it. */
  public String range(String label) {
    long[] reg = cells(path(label) + "/reg");
    long address = reg[0];
    for (String node = parent(path(label)); !node.isEmpty(); node = parent(node)) {
      if (properties.containsKey(node + "/ranges")) {
        long[] ranges = cells(node + "/ranges");
        assertThat(address + reg[1]).isLessThanOrEqualTo(ranges[0] + ranges[2]);
        address += ranges[1] - ranges[0];
      }
    }
    return Bytes.range(address, address + reg[1]);
  }

  private long[] cells(String property) {
    return Stream.of(properties.getOrDefault(property, "").split(" ", -1))
        .mapToLong(Long::decode)
        .toArray();
  }

  private static String parent(String path) {
    return path.substring(0, path.lastIndexOf('/'));
  }
}
