package dev.pmtool.formats.dts.syntax;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Applies a source's statements, in order, to the tree that they build. */
final class TreeBuilder {
  private static final int MAX_NODES = 50_000;
  private static final int MAX_DEPTH = 64;
  private static final int MAX_PATH = 1024;

  private final boolean overlay;

  /** Values may refer to labels that a later overlay will define. */
  private final boolean unfinished;

  private final Faults faults;
  private final NodeIndex index;
  private final Set<DtNode> tops = new LinkedHashSet<>();
  private final Set<DtNode> omittable = new LinkedHashSet<>();

  /** The nodes that an overlay opened by an undefined label. It may yet spell one of them out. */
  private final Map<String, DtNode> standIns = new HashMap<>();

  /** Each parent and name for which a child was deleted, seen or not. */
  private final Set<List<Object>> deletedNames = new HashSet<>();

  private int defined;

  TreeBuilder(boolean overlay, boolean unfinished, Position at, Faults faults) {
    this.unfinished = unfinished;
    this.overlay = overlay;
    this.faults = faults;
    this.index = new NodeIndex(create(null, "/", at));
    tops.add(index.root());
  }

  DtNode root() {
    return index.root();
  }

  /** Returns a node's child, which is added if it is new. */
  DtNode child(DtNode parent, String name, Position at) {
    DtNode child = parent.child(name);
    if (child == null) {
      child = create(parent, name, at);
      parent.addChild(child);
    }
    return child;
  }

  /** Returns the node that a block merges into; after an error, one that is in no tree. */
  DtNode open(NodeReference reference) {
    DtNode node = existing(reference);
    if (node != null) {
      return node;
    }
    if (overlay && reference.isPath()) {
      node = root();
      for (String name : reference.target().split("/", -1)) {
        node = name.isEmpty() ? node : externalChild(node, name, reference.at());
      }
      return node;
    }
    node = create(null, "&" + reference.target(), reference.at());
    if (overlay) {
      node.markExternal();
      tops.add(node);
      standIns.put(reference.target(), node);
      index.addLabel(node, reference.target());
    }
    return node;
  }

  /** Finds a node defined so far. Its absence is an error, except in an overlay. */
  @Nullable DtNode existing(NodeReference reference) {
    DtNode node = index.find(reference);
    if (node == null && !overlay) {
      faults.report(index.undefined(reference));
    }
    return node;
  }

  void label(DtNode node, List<String> labels) {
    for (String label : labels) {
      DtNode standIn = standIns.remove(label);
      boolean spelledOut = node.parent() != null && node.isBlank();
      if (standIn != null && spelledOut && tops.contains(standIn) && !node.isWithin(standIn)) {
        delete(standIn, node.at());
        if (!replacesUnseen(node)) {
          copy(standIn, node);
        }
      }
      index.addLabel(node, label);
    }
  }

  void deleteChild(DtNode parent, String name, Position at) {
    deletedNames.add(List.of(parent, name));
    delete(parent.child(name), at);
  }

  void delete(@Nullable DtNode node, Position at) {
    if (node == null) {
      return;
    }
    if (node.equals(root())) {
      faults.report(Diagnostic.error(Code.BAD_VALUE, at, "the root node cannot be deleted"));
      return;
    }
    List<DtNode> subtree = new ArrayList<>();
    node.addSubtreeTo(subtree);
    for (DtNode gone : subtree) {
      index.freeLabels(gone);
      omittable.remove(gone);
    }
    node.detach();
    tops.remove(node);
  }

  void omitUnlessReferenced(@Nullable DtNode node) {
    if (node != null) {
      omittable.add(node);
    }
  }

  /** Checks labels and references, now that nothing can be added, and returns the tree. */
  Devicetree finish(SourceText source) {
    index.reportDoubledLabels(faults);
    omittable.removeAll(referencedNodes());
    if (!omittable.isEmpty()) {
      for (DtNode node : List.copyOf(omittable)) {
        if (omittable.contains(node)) {
          delete(node, node.at());
        }
      }
      // Finds references to the children of omitted nodes.
      referencedNodes();
    }
    faults.stopOnErrors();
    return new Devicetree(source, index, nodes(), overlay);
  }

  /**
   * Tells whether the board's node at this path was deleted, and with it all that was set there.
   */
  private boolean replacesUnseen(DtNode node) {
    DtNode parent = node.parent();
    return parent != null
        && (deletedNames.contains(List.of(parent, node.name())) || replacesUnseen(parent));
  }

  private void copy(DtNode from, DtNode to) {
    label(to, from.labels());
    for (DtProperty property : from.properties()) {
      to.put(new DtProperty(to, property.name(), property.value(), property.at()));
    }
    for (DtNode child : from.children()) {
      copy(child, child(to, child.name(), child.at()));
    }
  }

  private Set<DtNode> referencedNodes() {
    Set<DtNode> referenced = new HashSet<>();
    for (DtNode node : nodes()) {
      for (DtProperty property : node.properties()) {
        for (Cell cell : property.value().cells()) {
          NodeReference reference = cell.reference();
          DtNode target =
              reference == null ? null : unfinished ? index.find(reference) : existing(reference);
          if (target != null) {
            referenced.add(target);
          }
        }
      }
    }
    return referenced;
  }

  private List<DtNode> nodes() {
    List<DtNode> nodes = new ArrayList<>();
    for (DtNode top : tops) {
      top.addSubtreeTo(nodes);
    }
    return nodes;
  }

  private DtNode externalChild(DtNode parent, String name, Position at) {
    boolean isNew = parent.child(name) == null;
    DtNode child = child(parent, name, at);
    if (isNew) {
      child.markExternal();
    }
    return child;
  }

  private DtNode create(@Nullable DtNode parent, String name, Position at) {
    if (++defined > MAX_NODES) {
      throw new Refusal(Code.LIMIT, at, "there are more nodes than the limit of " + MAX_NODES);
    }
    if (parent != null && parent.rank().length > MAX_DEPTH) {
      throw new Refusal(Code.LIMIT, at, "nodes nest deeper than the limit of " + MAX_DEPTH);
    }
    if (parent != null && parent.pathLength() + name.length() > MAX_PATH) {
      throw new Refusal(
          Code.LIMIT, at, "a path is longer than the limit of " + MAX_PATH + " characters");
    }
    return new DtNode(parent, name, defined, at);
  }
}
