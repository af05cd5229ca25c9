package dev.pmtool.formats.migration;

import dev.pmtool.formats.dts.hardware.Addresses;
import dev.pmtool.formats.dts.overlay.SharedRam;
import dev.pmtool.formats.dts.syntax.Devicetree;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.formats.dts.syntax.DtProperty;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;

/** Gives a network core's image the shared RAM at the addresses that the application core has. */
final class NetworkRam {
  private NetworkRam() {}

  /** Returns the overlay text that an image with this tree needs; empty if its tree is right. */
  static String overlay(Layout applicationCore, Devicetree tree) {
    StringBuilder text = new StringBuilder();
    SharedRam.of(applicationCore)
        .forEach(
            (label, area) -> {
              DtNode node = tree.labelled(label);
              text.append(
                  node == null
                      ? added(label, area)
                      : moved(label, area, node, new Addresses(tree)));
            });
    return text.isEmpty()
        ? ""
        : "\n/* The RAM that both cores share, where the application core has it. */" + text;
  }

  private static String added(String label, Partition area) {
    return """

        / {
        \treserved-memory {
        \t\tranges;
        \t\t#address-cells = <1>;
        \t\t#size-cells = <1>;

        \t\t%s: %s@%x {
        \t\t\treg = <%#x %#x>;
        \t\t};
        \t};
        };
        """
        .formatted(label, label.replace('_', '-'), area.address(), area.address(), area.size());
  }

  /**
   * Returns a new {@code reg} for the board's own node, which must stay since others refer to it.
   */
  private static String moved(String label, Partition area, DtNode node, Addresses addresses) {
    DtProperty reg = node.property("reg");
    if (reg == null || reg.numbers().length != 2 || addresses.translated(node).size() != 1) {
      throw new Refusal(
          Code.BAD_VALUE, node.at(), "`" + label + "` needs a `reg` of one address and one size");
    }
    long[] written = reg.numbers();
    long shift = area.address() - addresses.translated(node).get(0).address().longValue();
    if (written[0] + shift < 0) {
      throw new Refusal(
          Code.OUT_OF_BOUNDS,
          node.at(),
          "`" + label + "` must move to " + area.range() + ", which is outside its parent");
    }
    return shift == 0 && written[1] == area.size()
        ? ""
        : "\n&%s {\n\treg = <%#x %#x>;\n};\n".formatted(label, written[0] + shift, area.size());
  }
}
