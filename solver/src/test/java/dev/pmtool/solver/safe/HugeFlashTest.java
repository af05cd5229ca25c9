package dev.pmtool.solver.safe;

import static dev.pmtool.solver.safe.Products.K;
import static dev.pmtool.solver.safe.Products.chip;
import static dev.pmtool.solver.safe.Products.withMcuboot;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.model.device.Sectors;
import dev.pmtool.model.device.Strategy;
import dev.pmtool.model.device.SwapMode;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.rule.Placement;
import dev.pmtool.solver.Sketch;
import org.junit.jupiter.api.Test;

/** In a memory of more than 256 MiB, the safe solver counts in units of several bytes. */
class HugeFlashTest {
  @Test
  void refusesAnAddressOrAnAlignedEndThatItsUnitCannotExpress() {
    Sketch pinned = chip(256, 4).region("nand", 0, 1L << 30, Strategy.START_TO_END, null);
    pinned.memory("nand", memory -> memory.withSectors(Sectors.uniform(4 * K)));
    pinned.part("provision", 16).in("nand").at(0x1001);
    assertThat(pinned.errors())
        .extracting(Diagnostic::message)
        .containsExactly(
            "with a memory of more than 256 MiB, `--safe` needs the `address` of `provision` to be a multiple of 4");

    Sketch aligned = withMcuboot(chip(1 << 20, 4), 64, SwapMode.MOVE);
    aligned.part("provision", 13).before("end").align(Placement.Edge.END, 4 * K);
    assertThat(aligned.errors()).extracting(Diagnostic::code).containsExactly(Code.LIMIT);
  }
}
