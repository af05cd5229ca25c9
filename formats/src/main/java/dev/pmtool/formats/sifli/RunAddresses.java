package dev.pmtool.formats.sifli;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.text.Bytes;
import java.util.List;
import java.util.Optional;

/**
 * Decides the {@code xip_base} of a program in {@code ftab.c}. A program that is stored in one
 * place and runs in another is copied by the bootloader. SDK 2.4 gives that destination as the
 * table has it, and SDK 2.5 moves it from the code bus to the system bus.
 */
final class RunAddresses {
  static final long CODE_BUS_START = 0x1000_0000;
  static final long CODE_BUS_END = 0x2000_0000;

  /** How far a memory's address on the system bus lies above that on the code bus. */
  static final long BUS_DISTANCE = 0x5000_0000;

  private final Optional<Device> device;
  private final Optional<Sdk> sdk;
  private final Log log;

  RunAddresses(Board board, Optional<Sdk> sdk, Log log) {
    this.device = board.device();
    this.sdk = board.hasChip(57) ? Optional.of(Sdk.V2_5) : sdk;
    this.log = log;
  }

  /** Returns the address to write for a program that runs in a region. */
  long of(String program, Area runs) {
    long start = runs.start();
    if (storesProgram(runs) || start < CODE_BUS_START || start >= endOfMovedAddresses()) {
      return start;
    }
    long moved = start + BUS_DISTANCE;
    String subject = "the program `" + program + "` runs at " + Bytes.hex(start);
    if (sdk.isEmpty()) {
      String verb = device.isPresent() ? "writes" : "may write";
      log.report(
          Diagnostic.warning(
                  Code.ASSUMED,
                  runs.at(),
                  subject + " as SDK 2.4 writes it, but SDK 2.5 " + verb + " " + Bytes.hex(moved))
              .hint("say which release builds the bootloader: --sdk 2.4 or --sdk 2.5"));
      return start;
    }
    if (sdk.get() == Sdk.V2_4) {
      return start;
    }
    if (device.isEmpty()) {
      log.report(
          Diagnostic.error(Code.MISSING, runs.at(), subject + ", so SDK 2.5 needs --device")
              .note("on some chips it writes that address as " + Bytes.hex(moved)));
    }
    return moved;
  }

  private static boolean storesProgram(Area area) {
    List<Use> uses = area.purpose().uses();
    return uses.contains(Use.STORED)
        || (area.purpose() instanceof Purpose.Part && uses.contains(Use.BACKUP));
  }

  /** Without a device, this is the widest range of any chip. */
  private long endOfMovedAddresses() {
    return switch (device.isPresent() ? device.get().chip() : 57) {
      case 52 -> 0x1400_0000;
      case 55 -> CODE_BUS_START;
      case 57 -> CODE_BUS_END;
      default -> 0x1C00_0000;
    };
  }
}
