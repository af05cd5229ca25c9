package dev.pmtool.formats.dts.macro;

import static java.util.Objects.requireNonNull;

import dev.pmtool.formats.dts.hardware.Board;
import dev.pmtool.formats.dts.hardware.Device;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.formats.dts.syntax.DtProperty;
import dev.pmtool.formats.dts.syntax.Faults;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes the header of {@code DT_*} macros that Zephyr generated up to its version 2.3. */
public final class LegacyMacros {
  private final Board board;
  private final Faults faults;
  private final boolean labelsRequired;
  private final MacroHeader header = new MacroHeader();
  private final FlashMacros flash;
  private final Map<DtNode, List<String>> aliases = new HashMap<>();
  private final Map<Device, List<String>> instances = new HashMap<>();

  /** How many enabled nodes list each compatible. */
  private final Map<String, Integer> compatibles = new TreeMap<>();

  private LegacyMacros(Board board, boolean labelsRequired, Log log) {
    this.board = board;
    this.faults = new Faults(log);
    this.labelsRequired = labelsRequired;
    this.flash = new FlashMacros(board, header, log);
  }

  /**
   * Returns the header.
   *
   * @throws Refusal if the tree lacks something that a macro needs
   */
  public static String header(Board board, Log log) {
    return new LegacyMacros(board, true, log).write();
  }

  /**
   * Returns the header as {@link #header} does, except that a partition or a bus needs no {@code
   * label}, as in today's trees. The macros that would be named by it are left out.
   */
  public static String headerForRules(Board board, Log log) {
    return new LegacyMacros(board, false, log).write();
  }

  private String write() {
    findAliases();
    numberInstances();
    for (Device device : board.inDependencyOrder()) {
      try {
        node(device);
      } catch (Refusal refusal) {
        faults.report(refusal);
      }
    }
    Position file = board.tree().root().at();
    header.section("Compatibles of enabled nodes", file);
    for (String compatible : compatibles.keySet()) {
      header.define("COMPAT_" + CText.identifier(compatible), 1);
    }
    header.section("Chosen memories", file);
    flash.summary();
    faults.stopOnErrors();
    return header.text();
  }

  private void findAliases() {
    DtNode table = board.tree().root().child("aliases");
    for (DtProperty alias : table == null ? List.<DtProperty>of() : table.properties()) {
      if (board.tree().isUnresolved(alias)) {
        continue;
      }
      DtNode target = board.tree().namedBy(alias);
      if (target == null) {
        faults.report(alias.refusal(Code.UNDEFINED, "names no node"));
      } else {
        aliases.putIfAbsent(target, new ArrayList<>());
        requireNonNull(aliases.get(target)).add(alias.name());
      }
    }
  }

  private void numberInstances() {
    for (Device device : board.devices()) {
      if (device.isEnabled()) {
        List<String> prefixes = new ArrayList<>();
        for (String compatible : new LinkedHashSet<>(device.node().compatibles())) {
          int number = compatibles.getOrDefault(compatible, 0);
          compatibles.put(compatible, number + 1);
          prefixes.add("INST_" + number + "_" + CText.identifier(compatible));
        }
        instances.put(device, prefixes);
      }
    }
  }

  private void node(Device device) {
    DtNode node = device.node();
    header.section(node.path(), node.at());
    if (node.name().startsWith("partition@")) {
      flash.area(device);
      if (labelsRequired && !node.has("label")) {
        String message = node.describe() + " needs a `label` property to name its macros";
        throw new Refusal(Code.MISSING, node.at(), message);
      }
    }
    if (device.isEnabled() && device.isBound()) {
      List<String> own = instances.getOrDefault(device, List.of());
      Prefixes prefixes =
          new Prefixes(board, device, aliases.getOrDefault(node, List.of()), own, header);
      new NodeMacros(board, device, prefixes).define(labelsRequired);
      flags(device, own);
    }
  }

  private void flags(Device device, List<String> instancePrefixes) {
    if (device.busNode() != null) {
      for (String compatible : device.node().compatibles()) {
        header.define(CText.identifier(compatible) + "_BUS_" + CText.identifier(device.bus()), 1);
      }
    }
    for (String prefix : instancePrefixes) {
      header.define(prefix, 1);
    }
  }
}
