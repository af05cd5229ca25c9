package dev.pmtool.formats.dts.syntax;

import dev.pmtool.model.source.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A node, with every block that mentions it merged. It changes only while the source is read. */
public final class DtNode {
  private final @Nullable DtNode parent;
  private final String name;
  private final int serial;
  private final Position at;
  private final Set<String> labels = new LinkedHashSet<>(2);
  private final Map<String, DtProperty> properties = new LinkedHashMap<>(4);
  private final Map<String, DtNode> children = new LinkedHashMap<>(2);
  private boolean external;

  /** The serial number grows with each node that the source defines. */
  DtNode(@Nullable DtNode parent, String name, int serial, Position at) {
    this.parent = parent;
    this.name = name;
    this.serial = serial;
    this.at = at;
  }

  /** Returns null for the root, and for a node that an overlay opened by an undefined label. */
  public @Nullable DtNode parent() {
    return parent;
  }

  /** Returns the name with its unit address, as in {@code flash@0}. */
  public String name() {
    return name;
  }

  /** Returns the name without its unit address. */
  public String baseName() {
    int sign = name.indexOf('@');
    return sign < 0 ? name : name.substring(0, sign);
  }

  /** Returns the path, which below an undefined label starts with that label: {@code &flash0/x}. */
  public String path() {
    if (parent == null) {
      return name;
    }
    String above = parent.path();
    return above.equals("/") ? above + name : above + "/" + name;
  }

  /** Names the node for a message. */
  public String describe() {
    return "`" + path() + "`";
  }

  /** Returns where the node was first defined. */
  public Position at() {
    return at;
  }

  /** Tells whether an overlay opened this node without defining it, so that more is unseen. */
  public boolean isExternal() {
    return external;
  }

  /** Returns the node labels in source order. */
  public List<String> labels() {
    return List.copyOf(labels);
  }

  public Collection<DtProperty> properties() {
    return Collections.unmodifiableCollection(properties.values());
  }

  public @Nullable DtProperty property(String propertyName) {
    return properties.get(propertyName);
  }

  public boolean has(String propertyName) {
    return properties.containsKey(propertyName);
  }

  /** Returns the {@code label} property, which is not a node label. */
  public @Nullable String labelProperty() {
    DtProperty label = properties.get("label");
    return label == null ? null : label.string();
  }

  public List<String> compatibles() {
    DtProperty compatible = properties.get("compatible");
    return compatible == null ? List.of() : compatible.strings();
  }

  public Collection<DtNode> children() {
    return Collections.unmodifiableCollection(children.values());
  }

  public @Nullable DtNode child(String childName) {
    return children.get(childName);
  }

  /** Returns this node and its descendants, depth first. */
  public List<DtNode> subtree() {
    List<DtNode> nodes = new ArrayList<>();
    addSubtreeTo(nodes);
    return nodes;
  }

  /** Tells whether {@code compatible} lists a string. One that is malformed lists none. */
  public boolean isCompatible(String wanted) {
    DtProperty compatible = properties.get("compatible");
    return compatible != null && compatible.isText() && compatible.strings().contains(wanted);
  }

  /**
   * Returns what follows {@code &} to refer to this node: its first label, or else its path in
   * braces.
   */
  public String reference() {
    return labels.isEmpty() ? "{" + path() + "}" : labels.iterator().next();
  }

  /** Appends this node and its descendants, depth first. */
  void addSubtreeTo(List<DtNode> nodes) {
    nodes.add(this);
    for (DtNode child : children.values()) {
      child.addSubtreeTo(nodes);
    }
  }

  /** Returns numbers that sort nodes depth first, one for each level of the path. */
  int[] rank() {
    int[] above = parent == null ? new int[0] : parent.rank();
    int[] rank = Arrays.copyOf(above, above.length + 1);
    rank[above.length] = serial;
    return rank;
  }

  /** Returns about how long the path is, without spelling it. */
  int pathLength() {
    return (parent == null ? 0 : parent.pathLength() + 1) + name.length();
  }

  boolean isBlank() {
    return properties.isEmpty() && children.isEmpty();
  }

  /** Tells whether this is the other node, or lies below it. */
  public boolean isWithin(DtNode other) {
    return equals(other) || (parent != null && parent.isWithin(other));
  }

  void markExternal() {
    external = true;
  }

  boolean addLabel(String label) {
    return labels.add(label);
  }

  void put(DtProperty property) {
    properties.put(property.name(), property);
  }

  void removeProperty(String propertyName) {
    properties.remove(propertyName);
  }

  void addChild(DtNode child) {
    children.put(child.name, child);
  }

  void detach() {
    if (parent != null) {
      parent.children.remove(name, this);
    }
  }
}
