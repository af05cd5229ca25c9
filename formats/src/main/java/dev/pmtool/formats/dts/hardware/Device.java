package dev.pmtool.formats.dts.hardware;

import dev.pmtool.formats.dts.binding.Binding;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.formats.dts.syntax.DtProperty;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A node together with what its binding and its place in the tree make of it. */
public final class Device {
  /**
   * Which binding a node has, and where it sits.
   *
   * @param compatible the string that found the binding; empty if there is no binding
   * @param busNode the nearest ancestor whose binding provides a bus
   */
  record Match(@Nullable Binding binding, String compatible, @Nullable Device busNode) {}

  private final DtNode node;
  private final Match match;
  private final List<Register> registers;
  private final @Nullable BigInteger unitAddress;
  private final List<Specifier> interrupts;
  private final Map<String, BoundProperty> properties;

  Device(
      DtNode node,
      Match match,
      List<Register> registers,
      @Nullable BigInteger unitAddress,
      List<Specifier> interrupts,
      Map<String, BoundProperty> properties) {
    this.node = node;
    this.match = match;
    this.registers = List.copyOf(registers);
    this.unitAddress = unitAddress;
    this.interrupts = List.copyOf(interrupts);
    this.properties = Collections.unmodifiableMap(properties);
  }

  public DtNode node() {
    return node;
  }

  public boolean isEnabled() {
    return isEnabled(node);
  }

  static boolean isEnabled(DtNode node) {
    DtProperty status = node.property("status");
    return status == null || !status.string().equals("disabled");
  }

  public boolean isBound() {
    return match.binding() != null;
  }

  /** Returns the compatible that found the binding, be it an ancestor's; empty if none did. */
  public String matchedCompatible() {
    return match.compatible();
  }

  public @Nullable Device busNode() {
    return match.busNode();
  }

  /** Returns the kind of bus that the node is on, such as {@code spi}; empty if it is on none. */
  public String bus() {
    Binding binding = match.binding();
    Device busNode = match.busNode();
    if (busNode == null) {
      return "";
    }
    return binding == null || binding.onBus().isEmpty()
        ? busNode.providedBuses().get(0)
        : binding.onBus();
  }

  /** Returns the registers, with translated addresses. */
  public List<Register> registers() {
    return registers;
  }

  /** Returns a name for each register; each is empty without {@code reg-names}. */
  public List<String> registerNames() {
    return registers.isEmpty() ? List.of() : EntryNames.of(node, "reg", registers.size());
  }

  /** Returns the translated unit address, or null if the node's name has none. */
  public @Nullable BigInteger unitAddress() {
    return unitAddress;
  }

  public List<Specifier> interrupts() {
    return interrupts;
  }

  /** Returns the declared properties that have a value, by name. */
  public Map<String, BoundProperty> properties() {
    return properties;
  }

  @Nullable Binding binding() {
    return match.binding();
  }

  List<String> providedBuses() {
    Binding binding = match.binding();
    return binding == null ? List.of() : binding.buses();
  }
}
