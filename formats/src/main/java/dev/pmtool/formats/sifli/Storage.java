package dev.pmtool.formats.sifli;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Bytes;
import dev.pmtool.model.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Where a table stores each image, and whether the files given suit those places. */
final class Storage {
  private final Map<String, List<Area>> areasByProject = new LinkedHashMap<>();

  Storage(Ptab table) {
    for (Area area : table.areas()) {
      area.purpose()
          .stored()
          .ifPresent(
              image ->
                  areasByProject
                      .computeIfAbsent(image.project(), project -> new ArrayList<>())
                      .add(area));
    }
  }

  Set<String> projects() {
    return areasByProject.keySet();
  }

  /** Returns the first region that stores an image. */
  Optional<Area> areaOf(ImageName image) {
    return areasOf(image.project()).stream()
        .filter(area -> imageIn(area).file().equals(image.file()))
        .findFirst();
  }

  /**
   * Reports an image that is the wrong kind of path for its regions, or too large for one, and
   * warns of one that does not look like a binary.
   *
   * @return whether it is the right kind, so that its files can be looked up
   */
  boolean checkFit(Image image, Log log) {
    image.files().stream().filter(Image.Binary::isElf).forEach(file -> log.report(notRaw(file)));
    for (Area area : areasOf(image.name())) {
      ImageName stored = imageIn(area);
      if (stored.inDirectory() != image.directory()) {
        String kinds = image.directory() ? "a directory, not a file" : "a file, not a directory";
        log.report(
            Diagnostic.error(
                    Code.BAD_VALUE,
                    area.at(),
                    "the image `" + image.name() + "`, `" + image.path() + "`, is " + kinds)
                .note(area.label() + " stores `" + stored + "`"));
        return false;
      }
      // The size of Intel HEX text says little about the size of its data.
      image
          .file(stored)
          .filter(file -> !file.isHex() && file.size() > area.size())
          .ifPresent(file -> log.report(tooLarge(file, area)));
    }
    return true;
  }

  /** Reports each image that has two places, of which a script could only write one. */
  void checkStoredOnce(Log log) {
    Map<String, Area> first = new HashMap<>();
    for (List<Area> areas : areasByProject.values()) {
      for (Area area : areas) {
        Area earlier = first.putIfAbsent(imageIn(area).toString(), area);
        if (earlier != null) {
          log.report(
              Diagnostic.error(
                      Code.DUPLICATE,
                      area.at(),
                      "the image `" + imageIn(area) + "` is stored twice")
                  .note(earlier.at(), "it is also stored at " + Bytes.hex(earlier.start())));
        }
      }
    }
  }

  private static Diagnostic notRaw(Image.Binary file) {
    return Diagnostic.warning(
            Code.ASSUMED,
            Position.of(file.path()),
            "this is taken for the raw binary of `"
                + file.name()
                + "`, but is named as an ELF file")
        .hint("give the .bin file; a chip cannot start an ELF file");
  }

  private static Diagnostic tooLarge(Image.Binary file, Area area) {
    return Diagnostic.error(
            Code.NO_SPACE,
            area.at(),
            "the image `"
                + file.name()
                + "` takes "
                + Bytes.amount(file.size())
                + ", but its region holds "
                + Bytes.amount(area.size()))
        .note("`" + file.path() + "` is too large by " + Bytes.amount(file.size() - area.size()));
  }

  private List<Area> areasOf(String project) {
    return areasByProject.getOrDefault(project, List.of());
  }

  private static ImageName imageIn(Area area) {
    return area.purpose().stored().orElseThrow();
  }
}
