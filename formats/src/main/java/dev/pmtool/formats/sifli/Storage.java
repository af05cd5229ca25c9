package dev.pmtool.formats.sifli;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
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
  private final Position tableAt;

  Storage(Ptab table) {
    this.tableAt = table.at();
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

  /**
   * Places each file of each image.
   *
   * @throws dev.pmtool.model.diag.Refusal after reporting every file that has no place, or does not
   *     fit it
   */
  List<Download> downloads(List<Image> images, Log log) {
    checkStoredOnce(log);
    List<Download> downloads = new ArrayList<>();
    for (Image image : images) {
      if (projects().contains(image.name())) {
        if (checkFit(image, log)) {
          image.files().forEach(file -> place(file, log).ifPresent(downloads::add));
        }
      } else if (!image.directory() && image.files().get(0).isHex()) {
        downloads.add(Download.ofHex(image.files().get(0)));
      } else {
        log.report(
            Diagnostic.error(
                    Code.UNDEFINED, tableAt, "no region stores the image `" + image.name() + "`")
                .note("only a .hex file, which carries its addresses, needs no region")
                .suggesting(image.name(), projects()));
      }
    }
    log.stopOnErrors();
    return downloads;
  }

  private Optional<Download> place(Binary file, Log log) {
    Optional<Area> area = areaOf(file.name());
    if (area.isEmpty()) {
      log.error(
          Code.UNDEFINED,
          tableAt,
          "no region stores `" + file.name() + "`, the file `" + file.path() + "`");
    }
    return area.map(found -> Download.to(found.start(), file, found.at()));
  }

  /** Returns the first region that stores an image. */
  private Optional<Area> areaOf(ImageName image) {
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
    image.files().forEach(file -> file.warnIfElf(log));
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
      image
          .file(stored)
          .ifPresent(file -> file.checkFits(area.size(), "its region", area.at(), log));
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

  private List<Area> areasOf(String project) {
    return areasByProject.getOrDefault(project, List.of());
  }

  private static ImageName imageIn(Area area) {
    return area.purpose().stored().orElseThrow();
  }
}
