package dev.pmtool.formats.ncs;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import java.util.ArrayList;
import java.util.List;

/** Recognises a rule file that was given where a solved layout is wanted. */
final class RuleFileMistake {
  private RuleFileMistake() {}

  /**
   * Returns a layout file's entries.
   *
   * @throws Refusal if half of them or more have no address, or if the file is no YAML until it is
   *     preprocessed
   */
  static List<Keys> entriesOfLayout(SourceFile file, Log log) {
    List<Keys> entries;
    try {
      entries = Keys.entries("partition", file, log);
    } catch (Refusal refusal) {
      if (file.text().lines().anyMatch(line -> line.matches("\\s*(#(include|if|define)|/\\*).*"))) {
        throw refusal(Position.of(file.path()), "it needs the C preprocessor");
      }
      throw refusal;
    }
    List<Keys> unplaced = new ArrayList<>();
    for (Keys keys : entries) {
      if (!keys.has("address") && !keys.has("end_address")) {
        unplaced.add(keys);
      }
    }
    if (!unplaced.isEmpty() && 2 * unplaced.size() >= entries.size()) {
      throw refusal(unplaced.get(0).at(), unplaced.get(0).owner() + " has no `address`");
    }
    return entries;
  }

  private static Refusal refusal(Position at, String sign) {
    return new Refusal(
        Diagnostic.error(Code.MISSING, at, "this looks like a rule file, not a layout: " + sign)
            .hint("run `pm solve` on it first, and give the partitions.yml that it writes"));
  }
}
