package dev.pmtool.formats.dts.board;

import static java.util.Objects.requireNonNull;

import dev.pmtool.formats.dts.partition.PartitionNodes;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The partitions that a board has in one memory.
 *
 * @param holders the nodes whose children they are. There is one, but for a memory with no table or
 *     with one for each set of access rights
 * @param partitions those at the top level, in the order of the tree
 */
public record PartitionTable(List<DtNode> holders, List<DtNode> partitions) {
  public PartitionTable {
    holders = List.copyOf(holders);
    partitions = List.copyOf(partitions);
  }

  public static PartitionTable of(DtNode memory) {
    Set<DtNode> holders = new LinkedHashSet<>();
    List<DtNode> partitions = new ArrayList<>();
    for (DtNode node : memory.subtree()) {
      DtNode parent = node.parent();
      if (parent == null || node.equals(memory)) {
        continue;
      }
      if (!PartitionNodes.isPartition(node)) {
        if (parent.equals(memory)
            && (node.isCompatible(PartitionNodes.FIXED) || node.name().equals("partitions"))) {
          holders.add(node);
        }
      } else if (!PartitionNodes.isPartition(parent)
          && PartitionNodes.memoryOf(node).equals(memory)) {
        holders.add(parent);
        partitions.add(node);
      }
    }
    return new PartitionTable(List.copyOf(holders), partitions);
  }

  /**
   * Returns the node that holds the partitions; none if the memory has no table.
   *
   * @throws Refusal if there are several
   */
  public Optional<DtNode> soleHolder() {
    if (holders.size() <= 1) {
      return holders.isEmpty() ? Optional.empty() : Optional.of(holders.get(0));
    }
    List<String> names = new ArrayList<>();
    for (DtNode holder : holders) {
      names.add(holder.name());
    }
    throw new Refusal(
        Diagnostic.error(
                Code.CONFLICT,
                holders.get(1).at(),
                requireNonNull(holders.get(1).parent()).describe()
                    + " has several partition tables, "
                    + Words.listed(names)
                    + ", so pm cannot write an overlay for it")
            .note("each table may have its own access rights, which pm cannot assign")
            .hint("leave one table with a --dts-overlay, or solve without --overlay"));
  }

  /** Tells whether a partition at any depth has a node label. */
  boolean holds(String label) {
    for (DtNode partition : partitions) {
      for (DtNode node : partition.subtree()) {
        if (node.labels().contains(label)) {
          return true;
        }
      }
    }
    return false;
  }
}
