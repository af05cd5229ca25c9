package dev.pmtool.formats.dts.overlay;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.pmtool.formats.dts.hardware.Addresses;
import dev.pmtool.formats.dts.hardware.Register;
import dev.pmtool.formats.dts.partition.PartitionNodes;
import dev.pmtool.formats.dts.syntax.Devicetree;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.DevicetreeNames;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.model.source.Sources;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.preprocessor.Options;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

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

  private final Devicetree tree;
  private final Addresses addresses;

  private ReadBack(Devicetree tree) {
    this.tree = tree;
    this.addresses = new Addresses(tree);
  }

  /**
   * Checks that each partition with a node has it in the right memory, at its offset and size.
   * Reading also finds a doubled label and, on a board, a reference that leads nowhere.
   *
   * @param board the tree to apply the overlay to, as a build would; null to read it alone
   * @throws Refusal if the overlay is wrong, which is a fault in pm
   */
  static void verify(
      String text, @Nullable Devicetree board, Layout source, List<Memory> memories) {
    SourceFile file = SourceFile.of("generated.overlay", text);
    ReadBack result =
        new ReadBack(
            board == null
                ? Devicetree.read(file, Options.NONE, new NoFiles(), new Log())
                : board.withOverlay(file, new Log()));
    DevicetreeNames names = new DevicetreeNames(source);
    for (Memory memory : memories) {
      Set<String> labels =
          memory.allAreas().map(area -> area.names().nodeLabel()).collect(Collectors.toSet());
      for (Partition partition : source.partitionsIn(memory.region())) {
        Optional<DevicetreeNames.Node> node = names.nodeOf(partition);
        if (node.isEmpty() || partition.size() == 0) {
          continue;
        }
        String wanted =
            place(memory.label(), partition.address() - memory.base(), partition.size());
        String got = result.placeOf(node.get().nodeLabel(), memory, labels);
        if (!wanted.equals(got)) {
          throw new Refusal(
              Code.INTERNAL,
              partition.at(),
              "the overlay reads back with %s for `%s`, not %s"
                  .formatted(got, partition.name(), wanted));
        }
      }
    }
  }

  /** Returns where a node lies, following {@code ranges} up through the nodes with some labels. */
  private String placeOf(String label, Memory memory, Set<String> enclosing) {
    DtNode node = tree.labelled(label);
    if (node == null || PartitionNodes.isPartition(node) != memory.kind().hasPartitions()) {
      return "no node";
    }
    Register register = PartitionNodes.register(node, addresses);
    BigInteger offset = register.address();
    DtNode above = requireNonNull(node.parent());
    for (;
        above.parent() != null && enclosing.contains(above.reference());
        above = requireNonNull(above.parent())) {
      offset = requireNonNullElse(addresses.through(above, offset), offset);
    }
    DtNode holder = memory.kind().hasPartitions() ? PartitionNodes.memoryOf(node) : above;
    // The UICR goes by its node's name.
    boolean meant =
        holder.labels().contains(memory.label()) || holder.name().equals(memory.label());
    return place(
        meant ? memory.label() : holder.reference(),
        offset.longValue(),
        requireNonNull(register.size()).longValue());
  }

  private static String place(String memory, long offset, long size) {
    return Bytes.range(offset, offset + size) + " of `" + memory + "`";
  }
}
