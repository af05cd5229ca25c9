package dev.pmtool.formats.sifli;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The regions that make one entry of the flash table.
 *
 * @param areas not empty; in the order of the file
 */
record Program(String name, List<Area> areas) {
  static final String MAIN = "main";
  static final String BOOTLOADER = "bootloader";
  static final String DFU = "dfu";

  /** Returns a table's programs, in the order of first mention, and reports contradictions. */
  static Map<String, Program> allOf(Ptab table, Log log) {
    Map<String, List<Area>> areas = new LinkedHashMap<>();
    for (Area area : table.areas()) {
      area.purpose()
          .program()
          .ifPresent(name -> areas.computeIfAbsent(name, key -> new ArrayList<>()).add(area));
    }
    Map<String, Program> programs = new LinkedHashMap<>();
    areas.forEach((name, own) -> programs.put(name, new Program(name, List.copyOf(own))));
    for (Program program : programs.values()) {
      program.checkUsesOnce(log);
      if (table.version() == 2) {
        program.checkSizesAgree(log);
      }
    }
    return programs;
  }

  /** Tells whether it has entries of its own in the flash table, and so takes no extra slot. */
  boolean isReserved() {
    return List.of(MAIN, BOOTLOADER, DFU).contains(name);
  }

  Position at() {
    return areas.get(0).at();
  }

  Optional<Area> area(Use use) {
    return areas.stream().filter(area -> area.purpose().uses().contains(use)).findFirst();
  }

  /** Returns the size of its last region; in version 1 they may differ. */
  long size() {
    return areas.get(areas.size() - 1).size();
  }

  /** Returns the images that its regions name, those that are stored there first. */
  List<ImageName> images() {
    return areas.stream()
        .map(Area::purpose)
        .sorted(Comparator.comparing(purpose -> purpose.stored().isEmpty()))
        .flatMap(purpose -> purpose.image().stream())
        .toList();
  }

  /** Returns the reasons why it cannot be written to the flash table. */
  List<Diagnostic> obstacles() {
    List<Diagnostic> found = new ArrayList<>();
    for (Use use : Use.values()) {
      Optional<Area> area = area(use);
      if (area.isEmpty() && use != Use.BACKUP) {
        String meaning = use == Use.STORED ? "is stored" : "runs";
        found.add(
            Diagnostic.error(Code.MISSING, at(), subject() + " has no " + words(use) + " address")
                .note("no region says where it " + meaning));
      } else if (area.isPresent() && area.get().start() > CText.MAX_WORD) {
        found.add(tooWide(area.get(), words(use) + " address", area.get().start()));
      }
    }
    if (size() > CText.MAX_WORD) {
      found.add(tooWide(areas.get(areas.size() - 1), "size", size()));
    }
    return found;
  }

  private Diagnostic tooWide(Area area, String what, long value) {
    return Diagnostic.error(
        Code.OUT_OF_BOUNDS,
        area.at(),
        "the " + what + " of " + subject() + ", " + Bytes.hex(value) + ", needs more than 32 bits");
  }

  private void checkUsesOnce(Log log) {
    Map<Use, Area> first = new EnumMap<>(Use.class);
    for (Area area : areas) {
      for (Use use : area.purpose().uses()) {
        Area earlier = first.putIfAbsent(use, area);
        if (earlier != null) {
          log.report(
              Diagnostic.error(
                      Code.DUPLICATE,
                      area.at(),
                      subject() + " has two " + words(use) + " addresses")
                  .note("one is " + Bytes.hex(area.start()))
                  .note(earlier.at(), "the other is " + Bytes.hex(earlier.start())));
        }
      }
    }
  }

  private void checkSizesAgree(Log log) {
    long first = areas.get(0).size();
    for (Area area : areas) {
      if (area.size() != first) {
        String sizes = Bytes.amount(first) + " and " + Bytes.amount(area.size());
        log.report(
            Diagnostic.error(
                    Code.CONFLICT,
                    area.at(),
                    "the regions of " + subject() + " differ in size: " + sizes)
                .note(at(), "this is its first region"));
      }
    }
  }

  private String subject() {
    return "the program `" + name + "`";
  }

  private String words(Use use) {
    boolean typed = areas.get(0).purpose() instanceof Purpose.Part;
    return "`" + use.word(1) + "`" + (typed ? " (`" + use.word(2) + "`)" : "");
  }
}
