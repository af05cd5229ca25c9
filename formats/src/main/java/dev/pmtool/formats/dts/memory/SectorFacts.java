package dev.pmtool.formats.dts.memory;

import dev.pmtool.formats.dts.syntax.Cell;
import dev.pmtool.formats.dts.syntax.Devicetree;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.formats.dts.syntax.DtProperty;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.Sectors;
import dev.pmtool.model.device.Sectors.Run;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The erase sectors of one memory: as its node states them, or else as Zephyr's flash driver for it
 * has them.
 */
final class SectorFacts {
  private static final long K = 1024;
  private static final List<Run> F4_BANK =
      List.of(new Run(4, 16 * K), new Run(1, 64 * K), new Run(7, 128 * K));
  private static final List<Run> F7 =
      List.of(new Run(4, 32 * K), new Run(1, 128 * K), new Run(1, 256 * K));
  private static final long GD32_BANK0 = 512 * K;

  private final Devicetree tree;
  private final DtNode memory;
  private final Region extent;

  SectorFacts(Devicetree tree, DtNode memory, Region extent) {
    this.tree = tree;
    this.memory = memory;
    this.extent = extent;
  }

  Sectors sectors() {
    DtProperty blocks = memory.property("erase-blocks");
    if (blocks != null) {
      return runs(eraseBlocks(blocks));
    }
    DtNode pages = memory.child("pages_layout");
    if (pages != null && !pages.children().isEmpty()) {
      return runs(pagesLayout(pages));
    }
    DtProperty size = memory.property("erase-block-size");
    return size != null ? uniform(size.number()) : ofDriver();
  }

  private Sectors ofDriver() {
    boolean f7 = hasController("st,stm32f7-flash-controller");
    if (hasController("st,stm32f2-flash-controller")
        || hasController("st,stm32f4-flash-controller")
        || memory.isCompatible("gd,gd32-nv-flash-v3")
        || (f7 && (isSeries("st,stm32f72") || isSeries("st,stm32f73")))) {
      return runs(extent.size() < 2048 * K ? F4_BANK : twoBanks());
    }
    if (f7) {
      return runs(F7);
    }
    if (isSeries("st,stm32l0") && isOnChip()) {
      return uniform(128);
    }
    if (isSeries("st,stm32l1") && isOnChip()) {
      return uniform(256);
    }
    if (hasController("atmel,sam0-nvmctrl")) {
      return uniform(hasCpu("arm,cortex-m4f") ? 8 * K : 256);
    }
    if (memory.isCompatible("gd,gd32-nv-flash-v1")) {
      return uniform(positive(memory, "page-size"));
    }
    if (memory.isCompatible("gd,gd32-nv-flash-v2")) {
      long first = positive(memory, "bank0-page-size");
      if (extent.size() <= GD32_BANK0) {
        return uniform(first);
      }
      return runs(
          List.of(
              new Run(GD32_BANK0 / first, first), new Run(1, positive(memory, "bank1-page-size"))));
    }
    return SerialNor.isOne(memory) ? uniform(SerialNor.SECTOR) : uniform(0);
  }

  /** Zephyr counts pages from the start of the memory. A size of 0 stands for an unknown one. */
  private Sectors uniform(long size) {
    return Sectors.uniformFrom(extent.base(), size);
  }

  private static List<Run> twoBanks() {
    List<Run> runs = new ArrayList<>(F4_BANK);
    runs.addAll(F4_BANK);
    runs.add(new Run(1, 256 * K));
    return runs;
  }

  /** Cuts runs off where the memory ends, or carries the last size on to there. */
  private Sectors runs(List<Run> runs) {
    Sectors all = new Sectors(extent.base(), runs);
    if (extent.inferred()) {
      return all;
    }
    List<Run> inside = all.within(extent.base(), extent.end());
    return inside.size() == 1 ? uniform(inside.get(0).size()) : new Sectors(extent.base(), inside);
  }

  private static List<Run> eraseBlocks(DtProperty blocks) {
    List<Cell> cells = blocks.cells();
    List<Run> runs = new ArrayList<>();
    for (int i = 0;
        i + 2 < cells.size() && cells.get(i + 1).value() > 0 && cells.get(i + 2).value() > 0;
        i += 3) {
      runs.add(new Run(cells.get(i + 1).value(), cells.get(i + 2).value()));
    }
    if (runs.isEmpty() || 3 * runs.size() != cells.size()) {
      throw blocks.refusal(
          Code.BAD_VALUE,
          "must be entries of `<&controller count size>`, with no count or size of 0");
    }
    return addressable(runs, blocks.node());
  }

  private static List<Run> pagesLayout(DtNode layout) {
    List<Run> runs = new ArrayList<>();
    for (DtNode run : layout.children()) {
      runs.add(new Run(positive(run, "pages-count"), positive(run, "pages-size")));
    }
    return addressable(runs, layout);
  }

  private static List<Run> addressable(List<Run> runs, DtNode node) {
    BigInteger total = BigInteger.ZERO;
    for (Run run : runs) {
      total = total.add(BigInteger.valueOf(run.count()).multiply(BigInteger.valueOf(run.size())));
    }
    MemoryFacts.requireAddressable(total, node);
    return runs;
  }

  private static long positive(DtNode node, String name) {
    DtProperty property = node.property(name);
    if (property == null) {
      throw new Refusal(Code.MISSING, node.at(), node.describe() + " lacks `" + name + "`");
    }
    if (property.number() == 0) {
      throw property.refusal(Code.BAD_VALUE, "cannot be 0");
    }
    return property.number();
  }

  private boolean hasController(String compatible) {
    return MemoryFacts.hasController(memory, compatible);
  }

  /**
   * The series gives the sectors of the SoC's own flash, not those of a chip on one of its buses.
   */
  private boolean isOnChip() {
    return !SerialNor.isOne(memory) && !memory.has("size") && !memory.has("spi-max-frequency");
  }

  private boolean isSeries(String prefix) {
    DtNode soc = tree.root().child("soc");
    for (String compatible : soc == null ? List.<String>of() : soc.compatibles()) {
      if (compatible.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  private boolean hasCpu(String compatible) {
    DtNode cpus = tree.root().child("cpus");
    for (DtNode cpu : cpus == null ? List.<DtNode>of() : cpus.children()) {
      if (cpu.isCompatible(compatible)) {
        return true;
      }
    }
    return false;
  }
}
