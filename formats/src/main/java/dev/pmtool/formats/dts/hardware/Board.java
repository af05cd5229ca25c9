package dev.pmtool.formats.dts.hardware;

import static java.util.Objects.requireNonNull;

import dev.pmtool.formats.dts.binding.Binding;
import dev.pmtool.formats.dts.binding.Bindings;
import dev.pmtool.formats.dts.syntax.Devicetree;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.formats.dts.syntax.DtProperty;
import dev.pmtool.formats.dts.syntax.Faults;
import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A whole tree, with each node checked against its binding and resolved to a {@link Device}. */
public final class Board {
  private final Devicetree tree;
  private final Bindings bindings;
  private final Faults faults;
  private final Addresses addresses;
  private final Specifiers specifiers;
  private final PropertyBinder binder;
  private final Map<DtNode, Device> devices = new LinkedHashMap<>();

  private Board(Devicetree tree, Bindings bindings, Faults faults) {
    this.tree = tree;
    this.bindings = bindings;
    this.faults = faults;
    this.addresses = new Addresses(tree);
    this.specifiers = new Specifiers(tree, addresses);
    this.binder = new PropertyBinder(tree, specifiers, faults);
  }

  /**
   * Gives a tree its meaning. Without a bindings folder, only addresses have one.
   *
   * @throws Refusal if it is an overlay, or a node or a binding that it needs is at fault
   */
  public static Board of(Devicetree tree, List<Path> bindingFolders, InputFiles inputs, Log log) {
    tree.requireWhole();
    Faults faults = new Faults(log);
    Set<String> compatibles = compatibles(tree, !bindingFolders.isEmpty(), faults);
    Board board = new Board(tree, Bindings.load(bindingFolders, compatibles, inputs, log), faults);
    for (DtNode node : tree.nodes()) {
      board.devices.put(node, board.resolve(node));
    }
    faults.stopOnErrors();
    return board;
  }

  public Devicetree tree() {
    return tree;
  }

  public boolean hasBindings() {
    return bindings.areGiven();
  }

  public Device device(DtNode node) {
    return requireNonNull(devices.get(node));
  }

  /** Returns all devices depth first, in source order. */
  public Collection<Device> devices() {
    return Collections.unmodifiableCollection(devices.values());
  }

  /** Returns all devices, each after those that it depends on. */
  public List<Device> inDependencyOrder() {
    return new DependencyOrder(this).devices();
  }

  /**
   * Returns a specifier's cells under the names that its controller's binding gives them.
   *
   * @throws Refusal if there is no binding, or it names another number of cells
   */
  public Map<String, Long> namedCells(Specifier specifier) {
    String controller = specifier.controller().describe();
    Binding binding = device(specifier.controller()).binding();
    if (binding == null) {
      throw specifier
          .source()
          .refusal(Code.MISSING, "refers to " + controller + ", which has no binding");
    }
    List<String> names = binding.cellNames().getOrDefault(specifier.kind(), List.of());
    if (names.size() != specifier.cells().size()) {
      String key = specifier.kind() + "-cells";
      String message =
          "`#"
              + key
              + "` of "
              + controller
              + " is "
              + specifier.cells().size()
              + ", but its binding's `"
              + key
              + "` names "
              + names.size();
      throw new Refusal(
          Diagnostic.error(Code.CONFLICT, specifier.controller().at(), message)
              .note(binding.at(), "this is the binding"));
    }
    Map<String, Long> cells = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      cells.put(names.get(i), specifier.cells().get(i));
    }
    return cells;
  }

  /**
   * Returns where the CPU sees a flash memory that has a register. For one on SPI that is its
   * controller's second register, if the controller has exactly two.
   */
  public Register window(Device flash) {
    Register own = flash.registers().get(0);
    Device controller = flash.bus().equals("spi") ? flash.busNode() : null;
    DtNode parent = flash.node().parent();
    if (!hasBindings() && own.size() == null && parent != null) {
      // No binding says what the bus is, but an address without a size is a chip select.
      controller = device(parent);
    }
    return controller != null && controller.registers().size() == 2
        ? controller.registers().get(1)
        : own;
  }

  /** Returns every compatible in a tree, and refuses the values that must be known but are not. */
  private static Set<String> compatibles(Devicetree tree, boolean allValuesCount, Faults faults) {
    Set<String> compatibles = new HashSet<>();
    for (DtNode node : tree.nodes()) {
      for (DtProperty property : node.properties()) {
        try {
          if (property.name().equals("compatible")) {
            compatibles.addAll(property.strings());
          } else if (property.name().equals("status")) {
            property.string();
          } else if (allValuesCount) {
            property.shape();
          }
        } catch (Refusal refusal) {
          faults.report(refusal);
        }
      }
    }
    faults.stopOnErrors();
    return compatibles;
  }

  private Device resolve(DtNode node) {
    Device.Match match = match(node);
    Binding binding = match.binding();
    Map<String, BoundProperty> properties =
        binding == null ? Map.of() : binder.bind(node, binding, Device.isEnabled(node));
    try {
      List<Specifier> interrupts = hasBindings() ? specifiers.interrupts(node) : List.of();
      checkPinStates(node);
      return new Device(
          node, match, registers(node), addresses.unitAddress(node), interrupts, properties);
    } catch (Refusal refusal) {
      faults.report(refusal);
      return new Device(node, match, List.of(), null, List.of(), properties);
    }
  }

  private Device.Match match(DtNode node) {
    DtNode parentNode = node.parent();
    Device parent = parentNode == null ? null : device(parentNode);
    Device busNode =
        parent == null || !parent.providedBuses().isEmpty() ? parent : parent.busNode();
    for (String compatible : node.compatibles()) {
      for (String bus : busNode == null ? List.of("") : busNode.providedBuses()) {
        Binding binding = bindings.find(compatible, bus);
        if (binding != null) {
          return new Device.Match(binding, compatible, busNode);
        }
      }
    }
    Binding above = parent == null || node.has("compatible") ? null : parent.binding();
    return parent != null && above != null && above.child() != null
        ? new Device.Match(above.child(), parent.matchedCompatible(), busNode)
        : new Device.Match(null, "", busNode);
  }

  private List<Register> registers(DtNode node) {
    DtProperty reg = node.property("reg");
    if (reg == null) {
      return List.of();
    }
    List<Register> registers = addresses.translated(node);
    for (Register register : registers) {
      if (BigInteger.ZERO.equals(register.size())) {
        throw reg.refusal(Code.BAD_VALUE, "has a size of 0");
      }
    }
    EntryNames.of(node, "reg", registers.size());
    return registers;
  }

  private static void checkPinStates(DtNode node) {
    int states = 0;
    while (node.has("pinctrl-" + states)) {
      states++;
    }
    EntryNames.of(node, "pinctrl", states);
  }
}
