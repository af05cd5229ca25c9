package dev.pmtool.formats.sifli;

import dev.pmtool.formats.json.JsonText;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.json.JsonObject;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Which file goes to which address, as a J-Link script or as sftool's parameters. */
public final class FlashScript {
  /** One line of the script: a path as the script spells it, and an address unless it is HEX. */
  private record Line(String path, Optional<String> address) {}

  private final List<Line> lines = new ArrayList<>();

  /**
   * Checks the addresses of some downloads.
   *
   * @param fromScript turns an image's path into the path by which the script finds it
   * @throws Refusal after reporting every file that reaches past 32 bits
   */
  public FlashScript(List<Download> downloads, UnaryOperator<Path> fromScript, Log log) {
    List<Download> binaries = new ArrayList<>();
    for (Download download : downloads) {
      String path = fromScript.apply(download.file().path()).toString();
      lines.add(
          new Line(path.replace(File.separatorChar, '/'), download.address().map(CText::hex)));
      if (download.address().isPresent()) {
        binaries.add(download);
        checkWidth(download, log);
      }
    }
    log.stopOnErrors();
    warnOfClashes(binaries, log);
  }

  private static long start(Download binary) {
    return binary.address().orElseThrow();
  }

  private static long end(Download binary) {
    return start(binary) + binary.file().size();
  }

  /** Regions may overlap, but two binaries that do cannot both survive the script. */
  private static void warnOfClashes(List<Download> binaries, Log log) {
    binaries.sort(Comparator.comparingLong(FlashScript::start));
    Download furthest = null;
    for (Download next : binaries) {
      if (furthest != null && start(next) < end(furthest)) {
        log.warning(
            Code.OVERLAP,
            next.at(),
            "the images `%s` and `%s` are both written to %s"
                .formatted(
                    furthest.file().name(),
                    next.file().name(),
                    Bytes.range(start(next), Math.min(end(next), end(furthest)))));
      }
      if (furthest == null || end(next) > end(furthest)) {
        furthest = next;
      }
    }
  }

  private static void checkWidth(Download binary, Log log) {
    if (end(binary) - 1 > CText.MAX_WORD) {
      log.error(
          Code.OUT_OF_BOUNDS,
          binary.at(),
          "the image `%s` would lie at %s, which needs more than 32 bits"
              .formatted(binary.file().name(), Bytes.range(start(binary), end(binary))));
    }
  }

  /** Returns a script for J-Link Commander. */
  public String jlink() {
    StringBuilder script = new StringBuilder("si SWD\nspeed 10000\nr\n");
    for (Line line : lines) {
      String path = jlinkWord(line.path());
      script.append(
          line.address().map(at -> "loadbin " + path + " " + at).orElse("loadfile " + path));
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
    for (Line line : lines) {
      JsonObject file = new JsonObject().put("path", line.path());
      line.address().ifPresent(address -> file.put("address", address));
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
