package dev.pmtool.formats.dts.overlay;

import static java.util.Objects.requireNonNullElse;

import dev.pmtool.formats.dts.board.TargetBoard;
import dev.pmtool.formats.dts.partition.PartitionNodes;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.model.device.Chips;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.ChosenPartition;
import dev.pmtool.model.layout.DefaultStorage;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.source.Position;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A layout as a devicetree overlay: the partitions, which all images of a core share, and the
 * {@code /chosen} entries that say where one image links.
 */
public final class Overlay {
  private final Layout layout;
  private final List<Memory> memories;
  private final @Nullable BoardEdits edits;
  private final Log log;

  /**
   * Arranges the nodes, and warns of what they cannot hold.
   *
   * @throws Refusal if the layout has a fault, a region has no node, or the board cannot take it
   */
  public Overlay(Layout whole, OverlayOptions options, Log log) {
    TargetBoard board = options.board();
    ReservedNodes reserved =
        new ReservedNodes(board == null ? whole : withRamOf(board, whole), options.kept());
    this.layout = reserved.rest();
    this.log = log;
    List<Memory> found = new Memories(layout, options, log).find();
    Caveats.requireSlots(layout, log);
    log.stopOnErrors();
    if (found.isEmpty()) {
      throw new Refusal(
          Code.MISSING, Position.COMMAND_LINE, "the layout has no partitions to export");
    }
    this.edits =
        board == null
            ? null
            : new BoardEdits(board.tree(), found, options.kept(), reserved.kept(), log);
    this.memories = edits == null ? found : edits.memories();
    Caveats.warn(layout, options, log);
  }

  /** Returns the name of the application's image, if the layout has one. */
  public Optional<String> application() {
    return layout
        .region(Region.FLASH)
        .map(flash -> requireNonNullElse(flash.dynamicPartition(), Partition.APP))
        .filter(name -> layout.partition(name).isPresent());
  }

  /**
   * Returns the text, which has been read back and compared with the layout.
   *
   * @param image whose {@code /chosen} to add. On a board, none means the application
   */
  public String text(Optional<String> image) {
    Optional<Chosen> chosen =
        (edits == null ? image : image.or(this::application))
            .flatMap(name -> Chosen.of(name, layout, memories, log));
    if (image.isEmpty() && edits == null) {
      Caveats.warnOfBoardChosen(memories, log);
    }
    log.stopOnErrors();
    OverlayText out = new OverlayText(Caveats.remarks(layout, chosen));
    Map<String, String> entries = new LinkedHashMap<>(Chosen.entries(chosen, layout, memories));
    if (edits != null) {
      return onBoard(out, entries, edits);
    }
    out.memories(memories);
    String text = out.finish(entries, Map.of());
    ReadBack.verify(text, null, layout, memories);
    return text;
  }

  /**
   * RAM that was only inferred ends with its last partition, which would then seem to be all of it.
   */
  private static Layout withRamOf(TargetBoard board, Layout layout) {
    Region ram = layout.region(Region.SRAM).filter(Region::inferred).orElse(null);
    Region real = board.memory(Region.SRAM).map(board::extentOf).orElse(null);
    return ram == null || real == null || real.base() != ram.base() || real.size() <= ram.size()
        ? layout
        : layout.withDevice(layout.device().with(Chips.sram(real.base(), real.size(), ram.at())));
  }

  /** A library that the board points to a partition which a solve keeps goes on using its data. */
  private void leaveBoardsChoices(Map<String, String> entries, BoardEdits board) {
    for (ChosenPartition use : ChosenPartition.values()) {
      DtNode own = board.tree().chosen(use.property());
      String unused = entries.get(use.property());
      if (own != null && unused != null && PartitionNodes.isPartition(own) && !board.isGone(own)) {
        entries.remove(use.property());
        log.report(
            Diagnostic.warning(
                    Code.CONFLICT,
                    own.at(),
                    "`%s` stays the board's `%s`, so it does not lead to `%s`"
                        .formatted(use.property(), PartitionNodes.nameOf(own), use.partitionName()))
                .hint(
                    "remove `%s` from the rules, or choose `&%s` in a --dts-overlay"
                        .formatted(use.partitionName(), unused)));
      }
    }
  }

  private String onBoard(OverlayText out, Map<String, String> entries, BoardEdits board) {
    String settings = ChosenPartition.SETTINGS.property();
    DtNode chosen = board.tree().root().child("chosen");
    if (chosen == null || !chosen.has(settings)) {
      // Zephyr takes this partition for the settings anyway.
      entries.remove(settings, DefaultStorage.NODE_LABEL);
    }
    if (!board.isExport()) {
      leaveBoardsChoices(entries, board);
    }
    out.memories(board, log);
    String text = out.finish(entries, new BoardReferences(board, log).repairs(entries.keySet()));
    log.stopOnErrors();
    ReadBack.verify(text, board.tree(), layout, memories);
    return text;
  }
}
