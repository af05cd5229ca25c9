package dev.pmtool.formats.sifli;

import dev.pmtool.formats.json.JsonObject;
import dev.pmtool.formats.json.JsonText;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Bytes;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.Position;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Which file goes to which address, as a J-Link script or as sftool's parameters. */
public final class FlashScript {
  /** A file to write; Intel HEX has no address here, since it carries its own. */
  private record Download(String path, Optional<String> address) {}

  /** A binary, and the region at whose start it is written. */
  private record Placed(Image.Binary file, Area area) {
    long end() {
      return area.start() + file.size();
    }
  }

  private final List<Download> downloads;

  private FlashScript(List<Download> downloads) {
    this.downloads = List.copyOf(downloads);
  }

  /**
   * Places each file of each image.
   *
   * @param table with its defaults
   * @param fromScript turns an image's path into the path by which the script finds it
   * @throws Refusal after reporting every file that has no place, or does not fit it
   */
  public static FlashScript plan(
      Ptab table, List<Image> images, UnaryOperator<Path> fromScript, Log log) {
    Storage storage = new Storage(table);
    storage.checkStoredOnce(log);
    List<Download> downloads = new ArrayList<>();
    List<Placed> binaries = new ArrayList<>();
    for (Image image : images) {
      boolean known = storage.projects().contains(image.name());
      if (!known && (image.directory() || !image.files().get(0).isHex())) {
        log.report(
            Diagnostic.error(
                    Code.UNDEFINED, table.at(), "no region stores the image `" + image.name() + "`")
                .note("only a .hex file, which carries its addresses, needs no region")
                .suggesting(image.name(), storage.projects()));
      } else if (storage.checkFit(image, log)) {
        for (Image.Binary file : image.files()) {
          Optional<Area> area = storage.areaOf(file.name());
          if (known && area.isEmpty()) {
            log.error(
                Code.UNDEFINED,
                table.at(),
                "no region stores `" + file.name() + "`, the file `" + file.path() + "`");
          }
          String path = fromScript.apply(file.path()).toString().replace(File.separatorChar, '/');
          Optional<Area> place = file.isHex() ? Optional.empty() : area;
          place.ifPresent(at -> binaries.add(new Placed(file, at)));
          downloads.add(new Download(path, place.map(at -> address(file, at, log))));
        }
      }
    }
    log.stopOnErrors();
    warnOfClashes(binaries, log);
    return new FlashScript(downloads);
  }

  /** Regions may overlap, but two binaries that do cannot both survive the script. */
  private static void warnOfClashes(List<Placed> binaries, Log log) {
    Placed furthest = null;
    for (Placed next :
        binaries.stream().sorted(Comparator.comparingLong(b -> b.area().start())).toList()) {
      if (furthest != null && next.area().start() < furthest.end()) {
        log.warning(
            Code.OVERLAP,
            next.area().at(),
            "the images `%s` and `%s` are both written to %s"
                .formatted(
                    furthest.file().name(),
                    next.file().name(),
                    Bytes.range(next.area().start(), Math.min(next.end(), furthest.end()))));
      }
      if (furthest == null || next.end() > furthest.end()) {
        furthest = next;
      }
    }
  }

  private static String address(Image.Binary file, Area area, Log log) {
    if (area.start() + file.size() - 1 > CText.MAX_WORD) {
      log.error(
          Code.OUT_OF_BOUNDS,
          area.at(),
          "the image `%s` would lie at %s, which needs more than 32 bits"
              .formatted(file.name(), Bytes.range(area.start(), area.start() + file.size())));
    }
    return CText.hex(area.start());
  }

  /** Returns a script for J-Link Commander. */
  public String jlink() {
    StringBuilder script = new StringBuilder("si SWD\nspeed 10000\nr\n");
    for (Download download : downloads) {
      String path = jlinkWord(download.path());
      script.append(
          download.address().map(at -> "loadbin " + path + " " + at).orElse("loadfile " + path));
      script.append('\n');
    }
    return script.append("exit\n").toString();
  }

  /** Quotes a path that J-Link would split. Its scripts have no escapes. */
  private static String jlinkWord(String path) {
    if (path.chars().anyMatch(c -> c == '"' || Character.isISOControl(c))) {
      throw new Refusal(
          Code.BAD_VALUE,
          Position.COMMAND_LINE,
          "a J-Link script cannot hold the quote or control character in `" + path + "`");
    }
    return path.chars().anyMatch(c -> " ,;".indexOf(c) >= 0) ? '"' + path + '"' : path;
  }

  /** Returns a parameter file for sftool. */
  public String sftool(Device device) {
    List<Value> files = new ArrayList<>();
    for (Download download : downloads) {
      JsonObject file = new JsonObject().put("path", download.path());
      download.address().ifPresent(address -> file.put("address", address));
      files.add(file.build());
    }
    return JsonText.indented(
        new JsonObject()
            .put("chip", device.chipName())
            .put("memory", device.memory())
            .put("write_flash", new JsonObject().put("verify", true).put("files", files).build())
            .build());
  }
}
