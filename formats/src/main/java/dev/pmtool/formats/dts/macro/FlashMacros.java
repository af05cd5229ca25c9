package dev.pmtool.formats.dts.macro;

import static java.util.Objects.requireNonNull;

import dev.pmtool.formats.dts.hardware.Board;
import dev.pmtool.formats.dts.hardware.BoundProperty;
import dev.pmtool.formats.dts.hardware.Device;
import dev.pmtool.formats.dts.hardware.Register;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.formats.dts.syntax.DtProperty;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Value;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The macros of flash areas and of the memories in {@code /chosen}. They need no bindings. */
final class FlashMacros {
  private static final int KIB_SHIFT = 10;
  private static final String ON_CHIP = "soc-nv-flash";

  private final Board board;
  private final MacroHeader header;
  private final Log log;
  private final Map<String, DtNode> labelled = new HashMap<>();
  private int areas;

  FlashMacros(Board board, MacroHeader header, Log log) {
    this.board = board;
    this.header = header;
    this.log = log;
  }

  /** Defines the next flash area, by its index and by its label if it has one. */
  void area(Device partition) {
    DtNode node = partition.node();
    int index = areas++;
    String label = node.labelProperty();
    if (label != null) {
      String name = "FLASH_AREA_" + CText.identifier(label);
      DtNode earlier = labelled.put(name, node);
      if (earlier != null) {
        String message =
            "`"
                + MacroHeader.fullName(name)
                + "_*` names two partitions, and describes only "
                + node.describe();
        log.report(
            Diagnostic.warning(Code.DUPLICATE, node.at(), message)
                .note(earlier.at(), "this is the other"));
      }
      area(name, index, partition);
    }
    area("FLASH_AREA_" + index, index, partition);
  }

  /** Defines what follows all areas. */
  void summary() {
    memory("zephyr,ccm", "CCM");
    memory("zephyr,dtcm", "DTCM");
    memory("zephyr,ipc_shm", "IPC_SHM");
    flash();
    Register code = chosenRegister("zephyr,code-partition");
    header.define("CODE_PARTITION_OFFSET", code == null ? "0" : CText.hex(code.address()));
    header.define("CODE_PARTITION_SIZE", code == null ? "0" : CText.hex(size(code)));
    if (areas > 0) {
      header.define("FLASH_AREA_NUM", areas);
    }
  }

  private void area(String prefix, int index, Device partition) {
    header.define(prefix + "_ID", index);
    header.define(prefix + "_READ_ONLY", partition.node().has("read-only") ? 1 : 0);
    List<Register> sectors = partition.registers();
    for (int i = 0; i < sectors.size(); i++) {
      header.define(prefix + "_OFFSET_" + i, CText.hex(sectors.get(i).address()));
      header.define(prefix + "_SIZE_" + i, CText.hex(size(sectors.get(i))));
    }
    if (!sectors.isEmpty()) {
      header.alias(prefix + "_OFFSET", prefix + "_OFFSET_0");
      header.alias(prefix + "_SIZE", prefix + "_SIZE_0");
    }
    DtNode controller = controller(partition.node());
    String name = controller == null ? null : controller.labelProperty();
    if (name != null) {
      header.define(prefix + "_DEV", CText.string(name));
    }
  }

  private @Nullable DtNode controller(DtNode partition) {
    DtNode memory = requireNonNull(partition.parent()).parent();
    if (memory == null) {
      return null;
    }
    boolean onChip =
        board.hasBindings()
            ? board.device(memory).matchedCompatible().equals(ON_CHIP)
            : memory.compatibles().contains(ON_CHIP);
    return onChip ? memory.parent() : memory;
  }

  private void memory(String choice, String prefix) {
    Register register = chosenRegister(choice);
    if (register != null) {
      header.define(prefix + "_BASE_ADDRESS", CText.hex(register.address()));
      header.define(prefix + "_SIZE", size(register).shiftRight(KIB_SHIFT));
    }
  }

  private void flash() {
    DtNode node = board.tree().chosen("zephyr,flash");
    if (node == null) {
      header.define("FLASH_BASE_ADDRESS", 0);
      header.define("FLASH_SIZE", 0);
      return;
    }
    Device flash = board.device(node);
    if (flash.registers().size() != 1) {
      String message =
          node.describe()
              + " is chosen as `zephyr,flash`, so its `reg` must have exactly one entry";
      throw new Refusal(Code.BAD_VALUE, node.at(), message);
    }
    Register register = board.window(flash);
    header.define("FLASH_BASE_ADDRESS", CText.hex(register.address()));
    if (register.size() != null) {
      header.define("FLASH_SIZE", size(register).shiftRight(KIB_SHIFT));
    }
    blockSize(flash, "erase-block-size");
    blockSize(flash, "write-block-size");
  }

  private void blockSize(Device flash, String name) {
    BoundProperty declared = flash.properties().get(name);
    DtProperty written = flash.node().property(name);
    if (declared != null && declared.value() instanceof Value.Int size) {
      header.define("FLASH_" + CText.identifier(name), size.value());
    } else if (written != null && !board.hasBindings()) {
      header.define("FLASH_" + CText.identifier(name), written.number());
    }
  }

  private @Nullable Register chosenRegister(String choice) {
    DtNode node = board.tree().chosen(choice);
    if (node == null) {
      return null;
    }
    List<Register> registers = board.device(node).registers();
    if (registers.isEmpty()) {
      throw new Refusal(
          Code.MISSING,
          node.at(),
          node.describe() + " is chosen as `" + choice + "`, but has no `reg`");
    }
    return registers.get(0);
  }

  private static BigInteger size(Register register) {
    return Objects.requireNonNullElse(register.size(), BigInteger.ZERO);
  }
}
