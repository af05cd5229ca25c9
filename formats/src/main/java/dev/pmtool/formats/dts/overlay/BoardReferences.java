package dev.pmtool.formats.dts.overlay;

import dev.pmtool.formats.dts.board.KeptParts;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.formats.dts.syntax.DtProperty;
import dev.pmtool.formats.dts.syntax.Reference;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.NodeLabels;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Makes sure that each reference of a board still leads to a node once the overlay is applied. */
final class BoardReferences {
  private final BoardEdits edits;
  private final Log log;

  BoardReferences(BoardEdits edits, Log log) {
    this.edits = edits;
    this.log = log;
  }

  /**
   * Returns the statements that mend {@code /chosen} and {@code /aliases}, by the name of that
   * node. A reference that cannot be mended is reported as an error.
   *
   * @param chosen the entries of {@code /chosen} that the overlay sets anyway
   */
  Map<String, List<String>> repairs(Set<String> chosen) {
    Map<String, List<String>> repairs = new TreeMap<>();
    for (Reference reference : edits.tree().references()) {
      DtProperty property = reference.property();
      boolean replaced = isChosen(property) && chosen.contains(property.name());
      if (!replaced && !edits.isGone(property.node()) && !holds(reference)) {
        repair(reference)
            .ifPresent(
                statement ->
                    repairs
                        .computeIfAbsent(property.node().name(), unused -> new ArrayList<>())
                        .add(statement));
      }
    }
    return repairs;
  }

  private boolean holds(Reference reference) {
    DtNode target = reference.target();
    boolean lostLabel =
        reference.label().equals(NodeLabels.BOOT) && edits.renamed().contains(target);
    if (lostLabel && edits.defines(NodeLabels.BOOT)) {
      log.warning(
          Code.ASSUMED,
          reference.property().at(),
          reference.property().describe()
              + " refers to `"
              + NodeLabels.BOOT
              + "`, which is now MCUboot; the board's own bootloader is `"
              + KeptParts.BOARD_BOOT
              + "`");
    }
    return edits.defines(reference.label())
        || (target != null && !lostLabel && !edits.isGone(target));
  }

  private Optional<String> repair(Reference reference) {
    DtProperty property = reference.property();
    DtNode target = reference.target();
    Optional<String> heir =
        target == null
            ? Optional.empty()
            : edits.renamed().contains(target)
                ? Optional.of(KeptParts.BOARD_BOOT)
                : target.labels().stream().filter(edits::defines).findFirst();
    if (heir.isPresent() && property.namesANode()) {
      return Optional.of(property.name() + " = &" + heir.get() + ";");
    }
    String lost =
        target == null
            ? (reference.label().isEmpty() ? "a path" : "`" + reference.label() + "`")
                + ", which neither the board nor the new layout has"
            : "`"
                + (reference.label().isEmpty() ? target.path() : reference.label())
                + "`, which the overlay removes";
    if (edits.isExport() && isChosen(property)) {
      log.warning(
          Code.LOSSY,
          property.at(),
          "the overlay deletes `" + property.name() + "` from `/chosen`: it names " + lost);
      return Optional.of("/delete-property/ " + property.name() + ";");
    }
    log.report(
        Diagnostic.error(Code.UNDEFINED, property.at(), property.describe() + " refers to " + lost)
            .hint(
                "give the layout a partition with that node label, or delete the property in a --dts-overlay"));
    return Optional.empty();
  }

  private static boolean isChosen(DtProperty property) {
    return property.namesANode() && property.node().name().equals("chosen");
  }
}
