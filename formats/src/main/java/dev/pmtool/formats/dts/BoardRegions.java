package dev.pmtool.formats.dts;

import dev.pmtool.formats.dts.hardware.Addresses;
import dev.pmtool.formats.dts.hardware.Board;
import dev.pmtool.formats.dts.syntax.Devicetree;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.formats.soc.Chips;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Region;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The regions to solve in, as a board's {@code /chosen} node names them. */
public final class BoardRegions {
  private BoardRegions() {}

  /**
   * Returns {@code flash_primary}, {@code sram_primary} and {@code external_flash}, each if it is
   * chosen and the tree gives its size. Without the first, there are none.
   *
   * @throws Refusal if a property that describes one is malformed
   */
  public static List<Region> of(Board board) {
    Devicetree tree = board.tree();
    List<Region> regions = new ArrayList<>();
    DtNode flash = tree.chosen("zephyr,flash");
    if (flash != null && !board.device(flash).registers().isEmpty()) {
      Region extent = Memories.mapped(Region.FLASH, board.window(board.device(flash)), flash);
      if (extent != null) {
        regions.add(withDriver(Chips.flash(extent.base(), extent.size(), flash.at()), flash));
      }
    }
    if (regions.isEmpty()) {
      return regions;
    }
    DtNode sram = tree.chosen("zephyr,sram");
    if (sram != null && !board.device(sram).registers().isEmpty()) {
      Region extent = Memories.mapped(Region.SRAM, board.device(sram).registers().get(0), sram);
      if (extent != null) {
        regions.add(Chips.sram(extent.base(), extent.size(), sram.at()));
      }
    }
    DtNode external = tree.chosen("nordic,pm-ext-flash");
    long size =
        external == null ? 0 : new Memories(new Addresses(tree)).region("", external).size();
    if (external != null && size > 0) {
      // Partition Manager counts external flash from 0, even where the CPU can map it.
      regions.add(withPages(Chips.externalFlash(0, size, external.at()), external));
    }
    return regions;
  }

  /**
   * Gives regions from another source the erase sizes that they lack, and warns where that source
   * and the board disagree about flash.
   */
  public static List<Region> complete(List<Region> stated, List<Region> ofBoard, Log log) {
    List<Region> regions = new ArrayList<>();
    for (Region region : stated) {
      Region known = named(region.name(), ofBoard);
      if (known != null
          && !region.isRam()
          && (region.base() < known.base() || region.end() > known.end())) {
        String message =
            "`"
                + region.name()
                + "` is taken as "
                + region.range()
                + ", but the devicetree has only "
                + known.range();
        log.warning(Code.CONFLICT, known.at(), message);
      }
      regions.add(
          known != null && region.eraseSize() == 0
              ? region.withEraseSize(known.eraseSize())
              : region);
    }
    return regions;
  }

  /** Returns some regions together with those of the board that have other names. */
  public static List<Region> extend(List<Region> stated, List<Region> ofBoard) {
    List<Region> regions = new ArrayList<>(stated);
    for (int i = 0; i < ofBoard.size(); i++) {
      if (named(ofBoard.get(i).name(), stated) == null) {
        regions.add(i, ofBoard.get(i));
      }
    }
    return regions;
  }

  private static @Nullable Region named(String name, List<Region> regions) {
    for (Region region : regions) {
      if (region.name().equals(name)) {
        return region;
      }
    }
    return null;
  }

  private static Region withDriver(Region region, DtNode flash) {
    DtNode controller = flash.parent();
    boolean rram = controller != null && controller.labels().contains("rram_controller");
    return withPages(rram ? Chips.asRram(region) : region, flash);
  }

  private static Region withPages(Region region, DtNode memory) {
    long pageSize = Memories.eraseSize(memory);
    return pageSize == 0 ? region : region.withEraseSize(pageSize);
  }
}
