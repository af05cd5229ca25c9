package dev.pmtool.formats.dts.hardware;

import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.formats.dts.syntax.DtProperty;
import dev.pmtool.model.diag.Code;
import java.util.Collections;
import java.util.List;

/** Reads {@code reg-names} and its like. */
final class EntryNames {
  private EntryNames() {}

  /**
   * Returns a name for each of a node's entries of one kind, all empty if it names none.
   *
   * @throws Refusal if the list has the wrong length
   */
  static List<String> of(DtNode node, String kind, int entries) {
    DtProperty names = node.property(kind + "-names");
    if (names == null) {
      return Collections.nCopies(entries, "");
    }
    if (names.strings().size() != entries) {
      throw names.refusal(
          Code.BAD_VALUE,
          "must have one name for each entry, which makes "
              + entries
              + ", but has "
              + names.strings().size());
    }
    return names.strings();
  }
}
