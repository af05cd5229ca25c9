package dev.pmtool.solver.safe;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Layout;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Compares the safe solver with trying every layout, on seeded small devices. */
class OptimalityTest {
  private static final int CASES = Integer.getInteger("pm.tinyDevices", 600);

  @Test
  void findsTheMostRoomOrRefusesExactlyAsBruteForceDoes() {
    Random random = new Random(11);
    int refused = 0;
    for (int i = 0; i < CASES; i++) {
      TinyDevice device = new TinyDevice(random);
      long most = device.mostRoom();
      if (most < 0) {
        assertThat(device.sketch().errors())
            .as("%s", device)
            .extracting(Diagnostic::code)
            .containsExactly(Code.NO_SPACE);
        refused++;
      } else {
        Layout layout = solved(device);
        assertThat(device.roomOf(layout)).as("%s", device).isEqualTo(most);
      }
    }
    assertThat(refused).isBetween(CASES / 10, CASES * 2 / 3);
  }

  private static Layout solved(TinyDevice device) {
    try {
      return device.sketch().solve().layout();
    } catch (Refusal refusal) {
      throw new AssertionError(device.toString(), refusal);
    }
  }
}
