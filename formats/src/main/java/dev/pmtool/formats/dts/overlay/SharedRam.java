package dev.pmtool.formats.dts.overlay;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.layout.DevicetreeNames;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.SdkNames;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The RAM through which an nRF5340's cores talk. Only the application core's layout lists it. */
public final class SharedRam {
  private SharedRam() {}

  /** Returns a layout's shared areas by their node labels. */
  public static Map<String, Partition> of(Layout layout) {
    Map<String, Partition> areas = new LinkedHashMap<>();
    for (String name : SdkNames.SHARED_RAM) {
      layout
          .partition(name)
          .ifPresent(
              area ->
                  areas.put(
                      new DevicetreeNames(layout).nodeOf(area).orElseThrow().nodeLabel(), area));
    }
    return areas;
  }

  /** Returns the warning for someone who exports the layout of just one of the two cores. */
  public static Optional<Diagnostic> warning(Layout layout) {
    Map<String, Partition> areas = of(layout);
    return areas.values().stream()
        .findFirst()
        .or(() -> layout.partition(SdkNames.NETWORK_BOOTLOADER))
        .map(
            subject -> {
              Diagnostic warning =
                  Diagnostic.warning(
                      Code.LOSSY,
                      subject.at().wholeFile(),
                      "the network core's images need `sram0_shared` and `sram0_dfu_shared` where the application core has them, and their own layout lacks both");
              for (Map.Entry<String, Partition> area : areas.entrySet()) {
                warning =
                    warning.note(
                        area.getValue().at(),
                        "`" + area.getKey() + "` is " + area.getValue().range());
              }
              return warning.hint("`pm migrate` writes them for both cores");
            });
  }
}
