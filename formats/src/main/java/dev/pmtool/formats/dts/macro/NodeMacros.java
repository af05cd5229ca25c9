package dev.pmtool.formats.dts.macro;

import dev.pmtool.formats.dts.binding.PropertyType;
import dev.pmtool.formats.dts.hardware.Board;
import dev.pmtool.formats.dts.hardware.BoundProperty;
import dev.pmtool.formats.dts.hardware.Device;
import dev.pmtool.formats.dts.hardware.Register;
import dev.pmtool.formats.dts.hardware.Specifier;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The macros of one enabled node that has a binding. */
final class NodeMacros {
  private static final Set<String> NOT_GENERIC =
      Set.of(
          "compatible",
          "status",
          "reg",
          "interrupts",
          "clocks",
          "interrupt-controller",
          "gpio-controller");

  private final Board board;
  private final Device device;
  private final Prefixes prefixes;

  NodeMacros(Board board, Device device, Prefixes prefixes) {
    this.board = board;
    this.device = device;
    this.prefixes = prefixes;
  }

  /**
   * Defines the macros. Unless labels are required, a bus without one only gives no {@code
   * BUS_NAME}.
   */
  void define(boolean labelsRequired) {
    registers();
    new InterruptMacros(board).define(device, prefixes);
    for (BoundProperty property : device.properties().values()) {
      String name = property.declaration().name();
      if (!NOT_GENERIC.contains(name) && !name.startsWith("#") && !name.endsWith("-map")) {
        property(CText.identifier(name), property);
      }
    }
    clocks();
    Device bus = device.busNode();
    if (bus != null) {
      chipSelect(bus);
      if (labelsRequired || bus.node().has("label")) {
        busName(bus.node());
      }
    }
  }

  private void registers() {
    List<Register> registers = device.registers();
    List<String> names = device.registerNames();
    for (int i = 0; i < registers.size(); i++) {
      String index = registers.size() > 1 ? "_" + i : "";
      entryPart("BASE_ADDRESS", index, names.get(i), CText.hex(registers.get(i).address()));
      BigInteger size = registers.get(i).size();
      if (size != null) {
        entryPart("SIZE", index, names.get(i), size);
      }
    }
  }

  private void property(String name, BoundProperty property) {
    Value value = property.value();
    PropertyType type = property.declaration().type();
    if (value instanceof Value.Items list) {
      list(name, type, list.items());
    } else if (type == PropertyType.PHANDLE_ARRAY) {
      specifiers(name, property.specifiers());
    } else if (!(value instanceof Value.Nothing)) {
      prefixes.define(name, scalar(value));
    }
    int choice = property.declaration().indexOf(value);
    if (choice >= 0) {
      prefixes.define(name + "_ENUM", choice);
    }
  }

  private void list(String name, PropertyType type, List<Value> values) {
    List<String> items = new ArrayList<>();
    for (Value value : values) {
      if (type == PropertyType.UINT8_ARRAY && value instanceof Value.Int number) {
        items.add("0x" + HexFormat.of().toHexDigits((byte) number.value()));
      } else {
        prefixes.define(name + "_" + items.size(), scalar(value));
        items.add(scalar(value));
      }
    }
    if (type != PropertyType.STRING_ARRAY) {
      prefixes.define(name, CText.initializer(items));
    }
  }

  private static String scalar(Value value) {
    if (value instanceof Value.Text text) {
      return CText.string(text.text());
    }
    if (value instanceof Value.Bool truth) {
      return truth.value() ? "1" : "0";
    }
    return Long.toString(((Value.Int) value).value());
  }

  private void specifiers(String name, List<Specifier> entries) {
    List<String> initializers = new ArrayList<>();
    for (Specifier entry : entries) {
      String index = entries.size() > 1 ? "_" + initializers.size() : "";
      specifier(name, index, entry);
      initializers.add(prefixes.fullName(name + index));
    }
    if (entries.size() > 1) {
      prefixes.define(name + "_COUNT", entries.size());
      prefixes.define(name, CText.initializer(initializers));
    }
  }

  private void specifier(String name, String index, Specifier entry) {
    List<String> items = new ArrayList<>();
    String label = entry.controller().labelProperty();
    if (label != null) {
      entryPart(name + "_CONTROLLER", index, entry.name(), CText.string(label));
      items.add(CText.string(label));
    }
    for (Map.Entry<String, Long> cell : board.namedCells(entry).entrySet()) {
      entryPart(name + "_" + CText.identifier(cell.getKey()), index, entry.name(), cell.getValue());
      items.add(cell.getValue().toString());
    }
    prefixes.define(name + index, CText.initializer(items));
    if (!entry.name().isEmpty()) {
      prefixes.alias(name + "_" + CText.identifier(entry.name()), name + index);
    }
  }

  /** Defines one part of an entry by its index, and again by the entry's name if it has one. */
  private void entryPart(String part, String index, String entryName, Object value) {
    prefixes.define(part + index, value);
    if (!entryName.isEmpty()) {
      prefixes.alias(CText.identifier(entryName) + "_" + part, part + index);
    }
  }

  private void clocks() {
    BoundProperty clocks = device.properties().get("clocks");
    int index = 0;
    for (Specifier clock : clocks == null ? List.<Specifier>of() : clocks.specifiers()) {
      String label = clock.controller().labelProperty();
      if (label != null) {
        prefixes.define("CLOCK_CONTROLLER", CText.string(label));
      }
      for (Map.Entry<String, Long> cell : board.namedCells(clock).entrySet()) {
        String name = "CLOCK_" + CText.identifier(cell.getKey());
        prefixes.define(name + "_" + index, cell.getValue());
        if (index == 0) {
          prefixes.alias(name, name + "_0");
        }
      }
      if (clock.controller().compatibles().contains("fixed-clock")) {
        prefixes.define("CLOCKS_CLOCK_FREQUENCY", frequency(clock));
      }
      index++;
    }
  }

  private long frequency(Specifier clock) {
    BoundProperty frequency = board.device(clock.controller()).properties().get("clock-frequency");
    if (frequency != null && frequency.value() instanceof Value.Int hertz) {
      return hertz.value();
    }
    String complaint =
        "refers to the fixed clock "
            + clock.controller().describe()
            + ", which has no `clock-frequency`";
    throw clock.source().refusal(Code.MISSING, complaint);
  }

  private void chipSelect(Device bus) {
    BoundProperty selects = bus.properties().get("cs-gpios");
    if (selects == null || !device.bus().equals("spi")) {
      return;
    }
    DtNode node = device.node();
    String list = "`cs-gpios` of " + bus.node().describe();
    if (device.registers().isEmpty()) {
      throw new Refusal(
          Code.MISSING, node.at(), node.describe() + " needs a `reg` to pick from " + list);
    }
    BigInteger index = device.registers().get(0).address();
    if (index.compareTo(BigInteger.valueOf(selects.specifiers().size())) >= 0) {
      String message =
          node.describe() + " has chip select " + index + ", but " + list + " has no such entry";
      throw new Refusal(Code.MISSING, node.at(), message);
    }
    specifier("CS_GPIOS", "", selects.specifiers().get(index.intValue()));
  }

  private void busName(DtNode bus) {
    String label = bus.labelProperty();
    if (label == null) {
      String message =
          "the bus " + bus.describe() + " needs a `label` property, since devices are on it";
      throw new Refusal(Code.MISSING, bus.at(), message);
    }
    prefixes.define("BUS_NAME", CText.string(CText.upper(label)));
  }
}
