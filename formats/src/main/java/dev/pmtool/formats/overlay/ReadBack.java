package dev.pmtool.formats.overlay;

import dev.pmtool.formats.dts.DevicetreeLayout;
import dev.pmtool.formats.dts.syntax.Devicetree;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Bytes;
import dev.pmtool.model.layout.DevicetreeNames;
import dev.pmtool.model.layout.DevicetreeParams;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.model.source.Sources;
import dev.pmtool.preprocessor.Options;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads an overlay as pm would read anyone's, and compares it with the layout it was made from. */
final class ReadBack {

  /** An overlay of pm's includes nothing. */
  private static final class NoFiles implements Sources {
    @Override
    public boolean exists(Path path) {
      return false;
    }

    @Override
    public SourceFile read(Path path, Position requestedAt) {
      throw new Refusal(Code.INTERNAL, requestedAt, "the overlay includes `" + path + "`");
    }
  }

  private ReadBack() {}

  /**
   * Checks that each partition with a node has it in the right memory, at its offset and size.
   *
   * @throws Refusal if not, which is a fault in pm
   */
  static void verify(String text, Layout source, List<Memory> memories) {
    Map<String, String> found = places(text, memories);
    DevicetreeNames names = new DevicetreeNames(source);
    for (Memory memory : memories) {
      for (Partition partition : source.partitionsIn(memory.region())) {
        Optional<DevicetreeNames.Node> node = names.nodeOf(partition);
        if (node.isEmpty() || partition.size() == 0) {
          continue;
        }
        String wanted =
            place(memory.label(), partition.address() - memory.base(), partition.size());
        String got = found.getOrDefault(node.get().nodeLabel(), "no node");
        if (!wanted.equals(got)) {
          throw new Refusal(
              Code.INTERNAL,
              partition.at(),
              "the overlay reads back with "
                  + got
                  + " for `"
                  + partition.name()
                  + "`, not "
                  + wanted);
        }
      }
    }
  }

  /** Returns where each node label lies. */
  private static Map<String, String> places(String text, List<Memory> memories) {
    // It is the board that says which nodes are plain memory.
    String board =
        memories.stream()
            .filter(memory -> !memory.kind().hasPartitions())
            .map(memory -> "&" + memory.label() + " { compatible = \"mmio-sram\"; };\n")
            .collect(Collectors.joining());
    Log log = new Log(true);
    SourceFile file = SourceFile.of("generated.overlay", text + board);
    Layout layout =
        DevicetreeLayout.withAreas(Devicetree.read(file, Options.NONE, new NoFiles(), log), log);
    log.stopOnErrors();
    Map<String, String> places = new HashMap<>();
    for (Partition partition : layout.partitions()) {
      long offset = partition.address() - layout.regionOf(partition).base();
      for (String label : DevicetreeParams.nodeLabels(partition)) {
        places.put(label, place(partition.region(), offset, partition.size()));
      }
    }
    return places;
  }

  private static String place(String memory, long offset, long size) {
    return Bytes.range(offset, offset + size) + " of `" + memory + "`";
  }
}
