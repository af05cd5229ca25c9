package dev.pmtool.formats.overlay;

import dev.pmtool.formats.dts.DevicetreeLayout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What a partition that came from a devicetree brings along, and an overlay can say again. */
final class Inherited {
  static final Set<String> PARAMS =
      Set.of(DevicetreeLayout.NODE_LABELS, DevicetreeLayout.LABEL, DevicetreeLayout.READ_ONLY);

  private Inherited() {}

  static List<String> nodeLabels(Partition partition) {
    List<String> labels = new ArrayList<>();
    if (partition.extras().params().get(DevicetreeLayout.NODE_LABELS) instanceof Value.Items list) {
      for (Value item : list.items()) {
        if (item instanceof Value.Text label) {
          labels.add(label.text());
        }
      }
    }
    return labels;
  }

  static Optional<String> label(Partition partition) {
    return partition.extras().params().get(DevicetreeLayout.LABEL) instanceof Value.Text label
        ? Optional.of(label.text())
        : Optional.empty();
  }

  static boolean isReadOnly(Partition partition) {
    return partition.extras().params().get(DevicetreeLayout.READ_ONLY) instanceof Value.Bool flag
        && flag.value();
  }
}
