package dev.pmtool.formats.dts.macro;

import dev.pmtool.formats.dts.hardware.Board;
import dev.pmtool.formats.dts.hardware.Device;
import dev.pmtool.formats.dts.hardware.Specifier;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.model.diag.Code;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/** The {@code IRQ_} macros of a node, with interrupt numbers as Zephyr's kernel counts them. */
final class InterruptMacros {
  private static final String IRQ = "irq";
  private static final int GIC_SHARED_BASE = 32;
  private static final int GIC_PRIVATE_BASE = 16;
  private static final int MAX_LEVELS = 16;

  private final Board board;

  InterruptMacros(Board board) {
    this.board = board;
  }

  void define(Device device, Prefixes prefixes) {
    int index = 0;
    for (Specifier interrupt : device.interrupts()) {
      for (Map.Entry<String, Long> cell : board.namedCells(interrupt).entrySet()) {
        boolean isNumber = cell.getKey().equals(IRQ);
        String tail = isNumber ? "" : "_" + CText.identifier(cell.getKey());
        prefixes.define("IRQ_" + index + tail, isNumber ? number(interrupt) : cell.getValue());
        if (!interrupt.name().isEmpty()) {
          prefixes.alias("IRQ_" + CText.identifier(interrupt.name()) + tail, "IRQ_" + index + tail);
        }
      }
      index++;
    }
  }

  /** Adds a byte to the number for each controller that the interrupt passes on its way up. */
  private BigInteger number(Specifier interrupt) {
    BigInteger number = BigInteger.valueOf(cell(interrupt, IRQ) + gicBase(interrupt));
    DtNode controller = interrupt.controller();
    for (int level = 0; level < MAX_LEVELS; level++) {
      List<Specifier> own = board.device(controller).interrupts();
      if (own.isEmpty() || own.get(0).controller().equals(controller)) {
        return number;
      }
      number =
          number
              .add(BigInteger.ONE)
              .shiftLeft(Byte.SIZE)
              .or(BigInteger.valueOf(cell(own.get(0), IRQ)));
      controller = own.get(0).controller();
    }
    throw interrupt
        .source()
        .refusal(Code.LIMIT, "passes more controllers than the limit of " + MAX_LEVELS);
  }

  private long gicBase(Specifier interrupt) {
    if (!interrupt.controller().compatibles().contains("arm,gic")) {
      return 0;
    }
    long type = cell(interrupt, "type");
    if (type > 1) {
      throw interrupt
          .source()
          .refusal(Code.BAD_VALUE, "has the GIC type " + type + ", which is neither 0 nor 1");
    }
    return type == 0 ? GIC_SHARED_BASE : GIC_PRIVATE_BASE;
  }

  private long cell(Specifier interrupt, String name) {
    Long value = board.namedCells(interrupt).get(name);
    if (value == null) {
      String controller = interrupt.controller().describe();
      throw interrupt
          .source()
          .refusal(
              Code.MISSING, "needs a cell named `" + name + "` in the binding of " + controller);
    }
    return value;
  }
}
