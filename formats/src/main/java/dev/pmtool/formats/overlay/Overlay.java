package dev.pmtool.formats.overlay;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.source.Position;
import java.util.List;
import java.util.Optional;

/**
 * A layout as a devicetree overlay: one table for every image of a core, and each one's choices.
 */
public final class Overlay {
  private final Layout layout;
  private final List<Memory> memories;
  private final Log log;

  /**
   * Arranges the nodes, and warns of what they cannot hold.
   *
   * @throws Refusal if the layout has a fault, or a region has no node
   */
  public Overlay(Layout layout, OverlayOptions options, Log log) {
    this.layout = layout;
    this.memories = new Memories(layout, options, log).find();
    this.log = log;
    Caveats.requireSlots(layout, log);
    log.stopOnErrors();
    if (memories.isEmpty()) {
      throw new Refusal(
          Code.MISSING, Position.COMMAND_LINE, "the layout has no partitions to export");
    }
    Caveats.warn(layout, log);
  }

  /**
   * Returns the text, which has been read back and compared with the layout.
   *
   * @param image whose {@code /chosen} to add
   */
  public String text(Optional<String> image) {
    Optional<Chosen> chosen = image.flatMap(name -> Chosen.of(name, layout, memories, log));
    if (image.isEmpty()) {
      Caveats.warnOfBoardChosen(memories, log);
    }
    log.stopOnErrors();
    String text = OverlayText.write(Caveats.remarks(layout, chosen), memories, chosen);
    ReadBack.verify(text, layout, memories);
    return text;
  }
}
