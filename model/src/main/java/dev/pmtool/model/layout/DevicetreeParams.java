package dev.pmtool.model.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The parameters in which a partition keeps what a devicetree said of it. */
public final class DevicetreeParams {
  /** Lists all of its node labels; absent if it has none. */
  public static final String NODE_LABELS = "dts_labels";

  /** Holds its {@code label} property; absent if it has none. */
  public static final String LABEL = "dts_label";

  /** True for a {@code read-only} partition, and else absent. */
  public static final String READ_ONLY = "dts_read_only";

  /** True for the one chosen as {@code zephyr,settings-partition}, and else absent. */
  public static final String SETTINGS = "dts_settings";

  /** Those that the node itself states, and an overlay can therefore state again. */
  public static final Set<String> OF_NODE = Set.of(NODE_LABELS, LABEL, READ_ONLY);

  private DevicetreeParams() {}

  public static List<String> nodeLabels(Partition partition) {
    List<String> labels = new ArrayList<>();
    if (partition.extras().params().get(NODE_LABELS) instanceof Value.Items list) {
      for (Value item : list.items()) {
        if (item instanceof Value.Text label) {
          labels.add(label.text());
        }
      }
    }
    return labels;
  }

  public static Optional<String> label(Partition partition) {
    return partition.extras().params().get(LABEL) instanceof Value.Text label
        ? Optional.of(label.text())
        : Optional.empty();
  }

  public static boolean isReadOnly(Partition partition) {
    return isSet(partition, READ_ONLY);
  }

  static boolean holdsSettings(Partition partition) {
    return isSet(partition, SETTINGS);
  }

  private static boolean isSet(Partition partition, String key) {
    return partition.extras().params().get(key) instanceof Value.Bool flag && flag.value();
  }
}
