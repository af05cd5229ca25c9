package dev.pmtool.formats.dts.hardware;

import static java.util.Objects.requireNonNull;

import dev.pmtool.formats.dts.syntax.DtNode;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** Orders devices as Zephyr does, which decides the numbers of flash areas. */
final class DependencyOrder implements Comparator<Device> {
  /** A device being visited, and the dependencies still to come. */
  private record Visit(Device device, Iterator<Device> dependencies) {}

  private final Board board;

  /** For each device with children, the place of its path among all such paths. */
  private final Map<DtNode, Integer> pathRanks = new HashMap<>();

  private final Map<Device, List<Device>> dependencies = new HashMap<>();
  private final Set<Device> seen = new HashSet<>();
  private final List<Device> ordered = new ArrayList<>();

  DependencyOrder(Board board) {
    this.board = board;
    Map<String, DtNode> byPath = new TreeMap<>();
    for (Device device : board.devices()) {
      if (!device.node().children().isEmpty()) {
        byPath.put(device.node().path(), device.node());
      }
    }
    for (DtNode parent : byPath.values()) {
      pathRanks.put(parent, pathRanks.size());
    }
  }

  List<Device> devices() {
    List<Device> all = new ArrayList<>(board.devices());
    all.sort(this);
    Set<Device> needed = new HashSet<>();
    for (Device device : all) {
      List<Device> needs = dependenciesOf(device);
      dependencies.put(device, needs);
      needed.addAll(needs);
    }
    for (Device device : all) {
      if (!needed.contains(device)) {
        visit(device);
      }
    }
    // What is left depends on itself, in a circle.
    for (Device device : all) {
      visit(device);
    }
    return ordered;
  }

  @Override
  public int compare(Device a, Device b) {
    int order = Integer.compare(parentRank(a), parentRank(b));
    if (order == 0) {
      order = a.node().baseName().compareTo(b.node().baseName());
    }
    return order != 0 ? order : address(a).compareTo(address(b));
  }

  private int parentRank(Device device) {
    return pathRanks.getOrDefault(device.node().parent(), -1);
  }

  private static BigInteger address(Device device) {
    return Objects.requireNonNullElse(device.unitAddress(), BigInteger.valueOf(-1));
  }

  private List<Device> dependenciesOf(Device device) {
    Set<DtNode> nodes = new LinkedHashSet<>();
    DtNode parent = device.node().parent();
    if (parent != null) {
      nodes.add(parent);
    }
    for (Specifier interrupt : device.interrupts()) {
      nodes.add(interrupt.controller());
    }
    for (BoundProperty property : device.properties().values()) {
      nodes.addAll(property.targets());
    }
    nodes.remove(device.node());
    List<Device> needs = new ArrayList<>();
    for (DtNode node : nodes) {
      needs.add(board.device(node));
    }
    needs.sort(this);
    return needs;
  }

  /**
   * Walks depth first without recursion, since a chain of references can be as long as the tree.
   */
  private void visit(Device start) {
    Deque<Visit> path = new ArrayDeque<>();
    enter(start, path);
    while (!path.isEmpty()) {
      Iterator<Device> rest = path.getFirst().dependencies();
      if (rest.hasNext()) {
        enter(rest.next(), path);
      } else {
        ordered.add(path.pop().device());
      }
    }
  }

  private void enter(Device device, Deque<Visit> path) {
    if (seen.add(device)) {
      path.push(new Visit(device, requireNonNull(dependencies.get(device)).iterator()));
    }
  }
}
