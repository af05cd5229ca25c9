package dev.pmtool.solver.graph;

import dev.pmtool.model.rule.Placement;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.model.text.Words;
import java.util.List;

/** One requirement on a region's partitions, with every name resolved. */
public sealed interface Rule {
  /** The anchor that stands for the bottom of the dynamic area. */
  String START = "start";

  /** The anchor that stands for the top of the dynamic area. */
  String END = "end";

  /** Returns the partition whose definition holds the rule. */
  String partition();

  Position at();

  /** Returns the requirement as a sentence without a full stop. */
  String describe();

  /**
   * A partition lies wholly on one side of its anchor.
   *
   * @param anchorLeaves the anchor itself or a container's leaves; none for an edge of the area
   */
  record Order(
      String partition, Placement.Side side, String anchor, List<String> anchorLeaves, Position at)
      implements Rule {
    public Order {
      anchorLeaves = List.copyOf(anchorLeaves);
    }

    @Override
    public String describe() {
      return "`" + partition + "` must lie " + side.keyword() + " `" + anchor + "`";
    }
  }

  /** Nothing but padding lies between a container's leaves. */
  record Together(String partition, List<String> leaves, Position at) implements Rule {
    public Together {
      leaves = List.copyOf(leaves);
    }

    @Override
    public String describe() {
      return "`" + partition + "` must hold " + Words.listed(leaves) + " with nothing else between";
    }
  }

  /** An absolute address is a multiple of a number of bytes. */
  record Align(String partition, Placement.Edge edge, long bytes, Position at) implements Rule {
    @Override
    public String describe() {
      String subject =
          switch (edge) {
            case START -> "`" + partition + "` must start";
            case END -> "`" + partition + "` must end";
            case NEXT -> "what follows `" + partition + "` must start";
          };
      return subject + " aligned to " + Bytes.hex(bytes);
    }
  }
}
