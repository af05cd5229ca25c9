package dev.pmtool.formats.sifli.v3;

import dev.pmtool.formats.sifli.CText;
import dev.pmtool.formats.sifli.Core;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.text.Bytes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Writes {@code ftab.bin}, from which the ROM and the bootloader learn where each program is stored
 * and runs. It has 16 slots. Each has an entry with its place, and from slot 2 an image header.
 */
final class FtabBinary {
  private static final int MAGIC = 0x5345_4346;
  private static final int SLOTS = 16;
  private static final int ENTRIES = 4;
  private static final int ENTRY_SIZE = 16;
  private static final int HEADERS = 0x1000;
  private static final int HEADER_SIZE = 512;

  /** Four pointers to image headers: those of the programs that boot. */
  private static final int POINTERS = 0x2C00;

  private static final int LENGTH = POINTERS + 16;
  private static final int NONE = 0xFFFF_FFFF;
  private static final short BLOCK_SIZE = 512;
  private static final short STARTS_BY_ITSELF = 2;
  private static final long LENGTH_WITHOUT_MAIN = 0x20_0000;

  /** Where the bootloader of a 56 or 58 writes an ACPU program that runs in the LCPU's RAM. */
  private static final long LPSYS_RAM_FOR_ACPU = 0x203F_C000;

  private static final int TABLE = 0;
  private static final int CALIBRATION = 1;
  private static final int DFU = 2;
  private static final int BOOTLOADER = 3;
  private static final int MAIN = 4;
  private static final int BOOTLOADER_BACKUP = 7;
  private static final int MAIN_BACKUP = 8;
  private static final int FIRST_EXTRA = 11;
  private static final int EXTRAS = 3;

  private final Table table;
  private final Log log;
  private final ByteBuffer bytes = ByteBuffer.allocate(LENGTH).order(ByteOrder.LITTLE_ENDIAN);

  FtabBinary(Table table, Log log) {
    this.table = table;
    this.log = log;
  }

  /** Returns the app of a subtype that has a slot of its own: the HCPU's, or else the first. */
  static Optional<Entry> principal(Table table, String subtype) {
    return table.app(subtype, Core.HCPU).or(() -> table.first(entry -> entry.isApp(subtype)));
  }

  /**
   * Returns the file, or refuses after reporting every program that it cannot describe.
   *
   * @param given the names of the partitions whose images were given
   */
  byte[] write(Set<String> given) {
    bytes.putInt(0, MAGIC);
    for (int slot = DFU; slot < SLOTS; slot++) {
      bytes.putInt(header(slot), NONE);
    }
    Entry own = table.flashTable();
    entry(TABLE, own, own.size(), 0);
    table
        .first(entry -> entry.isData(Entry.CALIBRATION))
        .ifPresent(data -> entry(CALIBRATION, data, data.size(), 0));
    Entry bootloader = table.bootloader();
    entry(BOOTLOADER, bootloader, table.bootloaderRoom(), target(bootloader));
    entry(BOOTLOADER_BACKUP, bootloader, table.bootloaderRoom(), target(bootloader));
    image(BOOTLOADER, bootloader.size());

    Optional<Entry> main = principal(table, Entry.FACTORY);
    for (int slot : List.of(MAIN, MAIN_BACKUP)) {
      main.ifPresent(app -> entry(slot, app, app.size(), target(app)));
      image(slot, main.map(Entry::size).orElse(LENGTH_WITHOUT_MAIN));
    }
    Optional<Entry> dfu = principal(table, Entry.DFU);
    boolean dfuGiven = dfu.isPresent() && given.contains(dfu.get().name());
    if (dfuGiven) {
      entry(DFU, dfu.get(), dfu.get().size(), target(dfu.get()));
      image(DFU, dfu.get().size());
    }
    List<Entry> extras = new ArrayList<>(table.all(Entry::isProgram));
    extras.forEach(this::checkCanRun);
    main.ifPresent(extras::remove);
    dfu.ifPresent(extras::remove);
    extras(extras, given);
    pointers(own, dfuGiven);
    log.stopOnErrors();
    return bytes.array();
  }

  private void extras(List<Entry> extras, Set<String> given) {
    for (int i = 0; i < extras.size(); i++) {
      Entry app = extras.get(i);
      if (i >= EXTRAS) {
        log.report(
            Diagnostic.error(
                    Code.NO_SPACE, app.at(), "the flash table has no slot left for " + app.label())
                .note("it has three, besides those of the bootloader, the main app and dfu"));
      } else {
        entry(FIRST_EXTRA + i, app, app.size(), target(app));
        if (given.contains(app.name())) {
          image(FIRST_EXTRA + i, app.size());
        }
      }
    }
  }

  private void pointers(Entry own, boolean dfuGiven) {
    long start = table.storeAddress(own);
    bytes.position(POINTERS);
    bytes.putInt(dfuGiven ? (int) (start + header(DFU)) : NONE);
    bytes.putInt((int) (start + header(BOOTLOADER)));
    bytes.putInt((int) (start + header(MAIN)));
    bytes.putInt(NONE);
    if (start + header(MAIN) > CText.MAX_WORD) {
      log.error(
          Code.OUT_OF_BOUNDS, own.at(), own.label() + " reaches addresses of more than 32 bits");
    }
    if (own.size() < LENGTH) {
      log.warning(
          Code.NO_SPACE,
          own.at(),
          "ftab.bin takes %s, but %s holds only %s"
              .formatted(Bytes.amount(LENGTH), own.label(), Bytes.amount(own.size())));
    }
  }

  private void checkCanRun(Entry app) {
    if (app.exec().isEmpty() && table.chip().memoryOf(app.place()).type() == MemoryType.NAND) {
      log.report(
          Diagnostic.error(Code.MISSING, app.at(), app.label() + " lies on NAND and has no `exec`")
              .note("code cannot run from NAND, so the bootloader must be told where to copy it"));
    }
    if (app.size() == 0) {
      log.warning(Code.NO_SPACE, app.at(), app.label() + " has a `size` of 0, so it cannot boot");
    }
  }

  /** Returns the address that a program is copied to, or else the one at which it runs in place. */
  private long target(Entry program) {
    Chip chip = table.chip();
    if (program.exec().isEmpty()) {
      return chip.runAddress(program.place(), program.core());
    }
    Place exec = program.exec().get();
    boolean acpuInLpsys =
        program.type() == Entry.Type.APP
            && program.core() == Core.ACPU
            && exec.region().equals(Memory.LPSYS_RAM)
            && chip.family() != Family.LB52;
    return acpuInLpsys ? LPSYS_RAM_FOR_ACPU + exec.offset() : chip.busAddress(exec, program.core());
  }

  private void entry(int slot, Entry partition, long size, long target) {
    bytes.position(ENTRIES + ENTRY_SIZE * slot);
    bytes.putInt((int) table.storeAddress(partition)).putInt((int) size).putInt((int) target);
  }

  private void image(int slot, long length) {
    bytes.position(header(slot));
    bytes.putInt((int) length).putShort(BLOCK_SIZE).putShort(STARTS_BY_ITSELF);
  }

  private static int header(int slot) {
    return HEADERS + HEADER_SIZE * (slot - DFU);
  }
}
