package dev.pmtool.solver;

import dev.pmtool.model.device.Boot;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.ReservedArea;
import dev.pmtool.model.device.Sectors;
import dev.pmtool.model.device.Strategy;
import dev.pmtool.model.device.SwapMode;
import dev.pmtool.model.rule.Placement;
import dev.pmtool.model.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Draws a small chip and a product for it, to be solved safely: bootloaders, slots, TF-M, storage
 * and external flash. Layouts on file depend on what each seed draws, so never change that.
 */
final class DrawnProduct {
  private static final long K = 1024;
  private static final long SIZE = 256 * K;
  private static final String EXTERNAL = "external_flash";

  private final Random random;
  private final Sketch sketch = new Sketch().safely();
  private final long base;
  private final boolean external;

  private DrawnProduct(long seed) {
    random = new Random(seed * 0x9e3779b97f4a7c15L);
    base = oneIn(3) ? 0x800_0000 : 0;
    external = oneIn(4);
  }

  static Sketch of(long seed) {
    DrawnProduct product = new DrawnProduct(seed);
    product.drawChip();
    product.drawImages();
    product.drawStorage();
    return product.sketch;
  }

  private void drawChip() {
    List<Sectors.Run> runs =
        switch (random.nextInt(6)) {
          case 0 -> List.of(run(4, 4), run(1, 16), run(7, 32));
          case 1 -> List.of(run(14, 16), run(8, 4));
          case 2 -> List.of(run(32, 8));
          default -> List.of(run(64, 4));
        };
    List<ReservedArea> reserved = new ArrayList<>();
    if (oneIn(4)) {
      long offset = pick(0L, 40 * K, SIZE - K);
      reserved.add(new ReservedArea("rom", base + offset, 256, false, Position.COMMAND_LINE));
    }
    long block = oneIn(3) ? pick(4 * K, 16 * K) : 0;
    long limit = block > 0 && oneIn(3) ? 15 * K : 0;
    long codeBoundary = oneIn(8) ? 32 * K : 0;
    sketch.region(Region.FLASH, base, SIZE, Strategy.COMPLEX, null);
    sketch.memory(
        Region.FLASH,
        memory ->
            memory
                .withSectors(new Sectors(base, runs))
                .withReserved(reserved)
                .withProtectBlock(block)
                .withProtectLimit(limit)
                .withCodeBoundary(codeBoundary));
    if (external) {
      Sectors sectors = new Sectors(0, List.of(oneIn(3) ? run(20, 8) : run(40, 4)));
      sketch.region(EXTERNAL, 0, 160 * K, pick(Strategy.START_TO_END, Strategy.END_TO_START), null);
      sketch.memory(EXTERNAL, memory -> memory.withSectors(sectors));
    }
  }

  private void drawImages() {
    boolean mcuboot = !oneIn(6);
    List<String> slot = new ArrayList<>(List.of("app"));
    if (oneIn(4)) {
      drawTfm(mcuboot);
      slot.add(0, "tfm");
    }
    if (!mcuboot) {
      return;
    }
    sketch.part("mcuboot_pad", 512).before(slot.get(0));
    slot.add(0, "mcuboot_pad");
    if (oneIn(8)) {
      sketch.part("manifest", 300).after("app");
      slot.add("manifest");
    }
    drawBootloaders();
    SwapMode mode =
        oneIn(6)
            ? null
            : SwapMode.valueOf(
                pick("MOVE", "OFFSET", "SCRATCH", "OVERWRITE", "XIP", "SINGLE", "LOADER"));
    sketch.boot(new Boot(mode, oneIn(8), oneIn(8) ? 12 : 0, false));
    sketch.part("mcuboot_primary").span(slot.toArray(String[]::new));
    if (mode != SwapMode.SINGLE) {
      Sketch.Entry secondary =
          oneIn(6)
              ? sketch.part("mcuboot_secondary", pick(32, 62, 96) * K)
              : sketch.part("mcuboot_secondary").shareSize("mcuboot_primary");
      if (external && oneIn(2)) {
        secondary.in(EXTERNAL);
      } else {
        secondary.after("mcuboot_primary");
      }
    }
    if (mode == SwapMode.SCRATCH) {
      sketch.part("mcuboot_scratch", pick(1, 12) * K).after("app");
    }
  }

  private void drawBootloaders() {
    if (oneIn(8)) {
      sketch.part("b0", 6 * K).after("start");
      sketch.part("s0_pad", 512).after("b0");
      sketch.part("mcuboot", 11 * K).after("s0_pad");
      sketch.part("s0").span("s0_pad", "mcuboot");
      sketch.part("s1_pad", 512).after("s0");
      sketch.part("s1_image").shareSize("mcuboot").after("s1_pad");
      sketch.part("s1").span("s1_pad", "s1_image");
    } else if (oneIn(6)) {
      sketch.frozen("mcuboot", Region.FLASH, base, 16 * K);
      if (oneIn(2)) {
        sketch.frozen("EMPTY_0", Region.FLASH, base + 16 * K, 16 * K);
      }
    } else {
      sketch.part("mcuboot", pick(7, 12, 14, 22) * K).before("mcuboot_primary");
    }
  }

  private void drawTfm(boolean mcuboot) {
    long granule = pick(8 * K, 16 * K);
    sketch.memory(Region.FLASH, memory -> memory.withSecureGranule(granule));
    sketch.part("tfm", pick(10, 16) * K).before("app");
    sketch.part("tfm_secure").span(mcuboot ? "mcuboot_pad" : "absent", "tfm");
    sketch.part("tfm_nonsecure").span("app");
    sketch.part("tfm_its", 4 * K).before("end").inside("tfm_storage");
    sketch.part("tfm_storage").span();
    sketch.part("nonsecure_storage").span();
    sketch.region(Region.SRAM, 0x2000_0000, 64 * K, Strategy.COMPLEX, Region.SRAM);
    sketch.memory(Region.SRAM, memory -> memory.withSecureGranule(8 * K));
    sketch.part("tfm_sram", pick(5, 8) * K).after("start");
    sketch.part("sram_secure").span("tfm_sram").in(Region.SRAM);
    sketch.part("sram_nonsecure").span(Region.SRAM).in(Region.SRAM);
  }

  private void drawStorage() {
    for (String name : List.of("settings_storage", "log", "keys", "provision")) {
      if (oneIn(2)) {
        continue;
      }
      if (name.equals("keys") && oneIn(3)) {
        sketch.frozen(name, Region.FLASH, base + pick(192, 224) * K, 32 * K);
        continue;
      }
      Sketch.Entry entry = sketch.part(name, pick(300L, 4 * K, 4 * K, 9 * K));
      if (external && oneIn(2)) {
        entry.in(EXTERNAL);
        if (oneIn(4)) {
          entry.at(8 * K * random.nextInt(19));
        }
      } else if (oneIn(4)) {
        entry.after("start");
      } else {
        entry.before(name.equals("log") && oneIn(2) ? "settings_storage" : "absent", "end");
        if (name.equals("settings_storage") || name.equals("log")) {
          entry.inside("nonsecure_storage");
        }
      }
      if (oneIn(6)) {
        entry.align(pick(Placement.Edge.values()), pick(2 * K, 16 * K));
      }
    }
  }

  private static Sectors.Run run(long count, long kib) {
    return new Sectors.Run(count, kib * K);
  }

  private boolean oneIn(int count) {
    return random.nextInt(count) == 0;
  }

  @SafeVarargs
  private <T> T pick(T... items) {
    return items[random.nextInt(items.length)];
  }
}
