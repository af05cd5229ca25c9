package dev.pmtool.formats.dts.syntax;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds nodes by label and by path. */
final class NodeIndex {
  /** A label may be doubled for a while, until all but one of its nodes are deleted. */
  private static final int MOST_HOLDERS = 8;

  /** Comparing spellings is slow, and a generated tree can have a label on every node. */
  private static final int MOST_TO_SUGGEST_FROM = 3000;

  private final DtNode root;
  private final Map<String, List<DtNode>> holders = new LinkedHashMap<>();

  NodeIndex(DtNode root) {
    this.root = root;
  }

  DtNode root() {
    return root;
  }

  void addLabel(DtNode node, String label) {
    if (!node.addLabel(label)) {
      return;
    }
    List<DtNode> nodes = holders.get(label);
    if (nodes == null) {
      nodes = new ArrayList<>(1);
      holders.put(label, nodes);
    }
    nodes.add(node);
    if (nodes.size() > MOST_HOLDERS) {
      throw new Refusal(doubled(label, nodes));
    }
  }

  void freeLabels(DtNode node) {
    for (String label : node.labels()) {
      List<DtNode> nodes = holders.get(label);
      if (nodes != null && nodes.remove(node) && nodes.isEmpty()) {
        holders.remove(label);
      }
    }
  }

  /** Returns the node meant; of several with one label, the first in the tree. */
  @Nullable DtNode find(NodeReference reference) {
    if (reference.isPath()) {
      return descend(root, reference.target());
    }
    DtNode first = null;
    for (DtNode node : holders.getOrDefault(reference.target(), List.of())) {
      if (first == null || Arrays.compare(node.rank(), first.rank()) < 0) {
        first = node;
      }
    }
    return first;
  }

  /** Follows a path down from a node; null if it leads nowhere. */
  static @Nullable DtNode descend(DtNode start, String path) {
    DtNode node = start;
    for (String name : path.split("/", -1)) {
      if (node != null && !name.isEmpty()) {
        node = node.child(name);
      }
    }
    return node;
  }

  Diagnostic undefined(NodeReference reference) {
    String kind = reference.isPath() ? "path" : "label";
    String message = "no node has the " + kind + " `" + reference.target() + "`";
    return Diagnostic.error(Code.UNDEFINED, reference.at(), message)
        .suggesting(
            reference.target(),
            holders.size() > MOST_TO_SUGGEST_FROM ? Set.of() : holders.keySet());
  }

  void reportDoubledLabels(Faults faults) {
    for (Map.Entry<String, List<DtNode>> label : holders.entrySet()) {
      if (label.getValue().size() > 1) {
        faults.report(doubled(label.getKey(), label.getValue()));
      }
    }
  }

  private static Diagnostic doubled(String label, List<DtNode> nodes) {
    DtNode first = nodes.get(0);
    DtNode second = nodes.get(1);
    String message =
        "the label `" + label + "` is on both " + first.describe() + " and " + second.describe();
    return Diagnostic.error(Code.DUPLICATE, second.at(), message)
        .note(first.at(), first.describe() + " is defined here");
  }
}
