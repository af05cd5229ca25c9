package dev.pmtool.formats.sifli;

import static java.util.Objects.requireNonNull;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.source.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Matches a table's programs with the images given, and decides the flash table's entries. */
final class FlashTablePlanner {
  private static final long DEFAULT_MAIN_LENGTH = 0x20_0000;
  private static final long DEFAULT_BOOTLOADER_LENGTH = 0x1_0000;

  private final Ptab table;
  private final Map<String, Program> programs;
  private final Map<String, Image> images = new LinkedHashMap<>();
  private final Board board;
  private final RunAddresses runAddresses;
  private final Log log;

  FlashTablePlanner(Ptab table, List<Image> given, Board board, Optional<Sdk> sdk, Log log) {
    this.board = board;
    this.runAddresses = new RunAddresses(board, sdk, log);
    this.table = table;
    this.programs = Program.allOf(table, log);
    this.log = log;
    given.forEach(image -> images.put(image.name(), image));
  }

  /** Returns the entries, or refuses after reporting every mistake. */
  FlashTable plan() {
    checkImages();
    if (!board.hasChip(55) && !programs.containsKey(Program.BOOTLOADER)) {
      log.report(
          Diagnostic.error(Code.MISSING, table.at(), "the table has no program `bootloader`")
              .hint("only a 55 chip boots without one; for that, give --device SF32LB55X"));
    }
    long mainLength = length(Program.MAIN, DEFAULT_MAIN_LENGTH);
    FlashTable planned =
        new FlashTable(
            start(),
            board.nandBlockSize().isPresent(),
            entry(Program.BOOTLOADER, length(Program.BOOTLOADER, DEFAULT_BOOTLOADER_LENGTH)),
            entry(Program.MAIN, mainLength),
            mainLength,
            dfu(),
            extras());
    log.stopOnErrors();
    return planned;
  }

  private void checkImages() {
    Storage storage = new Storage(table);
    Set<String> known = new TreeSet<>(storage.projects());
    known.addAll(programs.keySet());
    for (Image image : images.values()) {
      storage.checkFit(image, log);
      if (!known.contains(image.name())) {
        log.report(
            Diagnostic.error(
                    Code.UNDEFINED,
                    table.at(),
                    "the table has no image or program `" + image.name() + "`")
                .suggesting(image.name(), known));
      }
    }
    for (Program program : programs.values()) {
      for (ImageName name : program.images()) {
        Image image = images.get(name.project());
        if (image != null
            && image.directory()
            && name.inDirectory()
            && image.file(name).isEmpty()) {
          log.error(
              Code.MISSING,
              program.at(),
              "the program `%s` needs `%s`, which is not in `%s`"
                  .formatted(program.name(), name.file(), image.path()));
        }
      }
    }
  }

  private Optional<Long> start() {
    Optional<Area> tagged =
        table.areas().stream()
            .filter(area -> area.tags().contains("FLASH_TABLE"))
            .reduce((earlier, later) -> later);
    if (tagged.isPresent() && tagged.get().start() > CText.MAX_WORD) {
      log.error(
          Code.OUT_OF_BOUNDS,
          tagged.get().at(),
          "the address of `FLASH_TABLE` needs more than 32 bits");
    }
    return tagged.map(Area::start);
  }

  private Optional<FlashTable.Entry> dfu() {
    if (!images.containsKey(Program.DFU)) {
      return Optional.empty();
    }
    if (!programs.containsKey(Program.DFU)) {
      log.error(
          Code.MISSING,
          table.at(),
          "the image `dfu` is given, but no program `dfu` has a `base` and an `xip` address");
    }
    return entry(Program.DFU, length(Program.DFU, 0));
  }

  private List<FlashTable.Entry> extras() {
    List<FlashTable.Entry> extras = new ArrayList<>();
    int slots = 0;
    for (Program program : programs.values()) {
      if (program.isReserved()) {
        continue;
      }
      Optional<ImageName> given =
          program.images().stream().filter(name -> images.containsKey(name.project())).findFirst();
      if (given.isEmpty()) {
        log.report(skipped(program));
      } else if (++slots > FlashTable.EXTRA_SLOTS.size()) {
        log.report(
            Diagnostic.error(
                    Code.NO_SPACE,
                    program.at(),
                    "the flash table has no slot left for the program `" + program.name() + "`")
                .note("it has three, besides those of `main`, `bootloader` and `dfu`"));
      } else {
        requireNonNull(images.get(given.get().project()))
            .file(given.get())
            .flatMap(file -> entry(program.name(), length(file)))
            .ifPresent(extras::add);
      }
    }
    return extras;
  }

  private static Diagnostic skipped(Program program) {
    Diagnostic skipped =
        Diagnostic.warning(
            Code.IGNORED,
            program.at(),
            "the program `" + program.name() + "` has no image, so it is left out");
    return program.images().isEmpty()
        ? skipped.note("none of its regions has an `img`")
        : skipped.hint("give --image " + program.images().get(0).project() + "=PATH");
  }

  private Optional<FlashTable.Entry> entry(String name, long length) {
    Program program = programs.get(name);
    if (program == null) {
      return Optional.empty();
    }
    List<Diagnostic> obstacles = program.obstacles();
    obstacles.forEach(log::report);
    if (!obstacles.isEmpty()) {
      return Optional.empty();
    }
    long base = program.area(Use.STORED).orElseThrow().start();
    long backup = program.area(Use.BACKUP).map(Area::start).orElse(base);
    long xip = runAddresses.of(name, program.area(Use.RUNS).orElseThrow());
    return Optional.of(new FlashTable.Entry(base, backup, program.size(), xip, length));
  }

  /** Returns the length of a reserved program, which is that of its project's first file. */
  private long length(String name, long withoutImage) {
    Image image = images.get(name);
    if (image == null) {
      return withoutImage;
    }
    Binary first = image.files().get(0);
    Program program = programs.get(name);
    if (program != null && !program.images().isEmpty()) {
      ImageName own = program.images().get(0);
      if (image.file(own).isPresent() && !own.file().equals(first.name().file())) {
        log.warning(
            Code.ASSUMED,
            program.at(),
            "the length of `%s` is that of the first file, `%s`, although its region stores `%s`"
                .formatted(name, first.path(), own.file()));
      }
    }
    return length(first);
  }

  private long length(Binary file) {
    if (file.size() > CText.MAX_WORD) {
      log.error(
          Code.OUT_OF_BOUNDS,
          Position.COMMAND_LINE,
          "the size of the image `" + file.name() + "` needs more than 32 bits");
    }
    if (file.isHex()) {
      log.report(
          Diagnostic.warning(
                  Code.ASSUMED,
                  Position.COMMAND_LINE,
                  "the length of `"
                      + file.name()
                      + "` is that of the text in `"
                      + file.path()
                      + "`")
              .hint("give the binary, not Intel HEX"));
    }
    return file.size();
  }
}
