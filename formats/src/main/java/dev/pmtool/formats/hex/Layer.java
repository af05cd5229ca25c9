package dev.pmtool.formats.hex;

import dev.pmtool.model.layout.Partition;
import java.nio.file.Path;
import java.util.Comparator;

/** An assigned file's content, and the partition that ranks it among the others. */
record Layer(Partition partition, Path file, boolean explicit, HexImage image) {
  /** Puts the winner of an overlap last: explicit, then larger, then holding more partitions. */
  static final Comparator<Layer> BY_RANK =
      Comparator.comparing(Layer::explicit)
          .thenComparingLong(layer -> layer.partition().size())
          .thenComparingInt(layer -> layer.partition().span().size());

  /** Returns the file and partition as messages name them. */
  String describe() {
    return "`" + file + "` (for `" + partition.name() + "`)";
  }
}
