package dev.pmtool.formats.dts.macro;

import dev.pmtool.formats.dts.hardware.Board;
import dev.pmtool.formats.dts.hardware.Device;
import dev.pmtool.formats.dts.syntax.DtNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Defines a node's macros under each name that the node goes by. */
final class Prefixes {
  private final MacroHeader header;
  private final String main;
  private final List<String> others = new ArrayList<>();

  /** Takes the node's names in {@code /aliases}, and its {@code INST_} prefixes. */
  Prefixes(
      Board board,
      Device device,
      List<String> aliases,
      List<String> instances,
      MacroHeader header) {
    this.header = header;
    String compatible = CText.identifier(device.matchedCompatible()) + "_";
    this.main = busPart(device.busNode()) + compatible + addressPart(board, device);
    for (String alias : aliases) {
      others.add("ALIAS_" + CText.identifier(alias));
      others.add(compatible + CText.identifier(alias));
    }
    others.addAll(instances);
  }

  /** Defines a macro under the main prefix, and as that macro's name under the others. */
  void define(String suffix, Object value) {
    String name = main + "_" + suffix;
    header.define(name, value);
    for (String prefix : others) {
      header.alias(prefix + "_" + suffix, name);
    }
  }

  /** Gives a macro a second name, under all prefixes. */
  void alias(String secondSuffix, String suffix) {
    header.alias(main + "_" + secondSuffix, main + "_" + suffix);
    for (String prefix : others) {
      header.alias(prefix + "_" + secondSuffix, main + "_" + suffix);
    }
  }

  String fullName(String suffix) {
    return MacroHeader.fullName(main + "_" + suffix);
  }

  private static String busPart(@Nullable Device bus) {
    if (bus == null) {
      return "";
    }
    // Without a unit address Zephyr leaves out the underscores too, and code relies on its names.
    BigInteger address = bus.unitAddress();
    return CText.identifier(bus.matchedCompatible())
        + (address == null ? "" : "_" + digits(address) + "_");
  }

  private static String addressPart(Board board, Device device) {
    BigInteger own = device.unitAddress();
    if (own != null) {
      return digits(own);
    }
    DtNode parent = device.node().parent();
    BigInteger borrowed = parent == null ? null : board.device(parent).unitAddress();
    return (borrowed == null ? "" : digits(borrowed) + "_")
        + CText.identifier(device.node().name());
  }

  private static String digits(BigInteger address) {
    return address.toString(16).toUpperCase(Locale.ROOT);
  }
}
