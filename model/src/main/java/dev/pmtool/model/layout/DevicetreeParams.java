package dev.pmtool.model.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /** Lists the other properties of {@link ChosenPartition} that name it; absent if none does. */
  public static final String CHOSEN = "dts_chosen";

  /** True for the one chosen as {@code zephyr,code-partition}, and else absent. */
  public static final String CODE = "dts_code";

  /** Those that an overlay can state again. */
  public static final Set<String> OF_NODE =
      Set.of(NODE_LABELS, LABEL, READ_ONLY, SETTINGS, CHOSEN, CODE);

  private DevicetreeParams() {}

  public static List<String> nodeLabels(Partition partition) {
    return texts(partition, NODE_LABELS);
  }

  /** Returns what {@code /chosen} said that the partition is for. */
  public static List<ChosenPartition> chosenAs(Partition partition) {
    List<ChosenPartition> uses = new ArrayList<>();
    for (ChosenPartition use : ChosenPartition.values()) {
      if (use == ChosenPartition.SETTINGS
          ? isSet(partition, SETTINGS)
          : texts(partition, CHOSEN).contains(use.property())) {
        uses.add(use);
      }
    }
    return uses;
  }

  /** Returns the parameters from which {@link #chosenAs} reads these uses. */
  public static Map<String, Value> ofChosen(List<ChosenPartition> uses) {
    Map<String, Value> params = new LinkedHashMap<>();
    List<String> others = new ArrayList<>();
    for (ChosenPartition use : uses) {
      if (use == ChosenPartition.SETTINGS) {
        params.put(SETTINGS, new Value.Bool(true));
      } else {
        others.add(use.property());
      }
    }
    if (!others.isEmpty()) {
      params.put(CHOSEN, Value.Items.ofText(others));
    }
    return params;
  }

  private static List<String> texts(Partition partition, String key) {
    List<String> labels = new ArrayList<>();
    if (partition.extras().params().get(key) instanceof Value.Items list) {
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

  /** Tells whether its node is one that firmware reads or runs from, but does not erase. */
  static boolean isNeverErased(Partition partition) {
    for (String label : nodeLabels(partition)) {
      if (NodeLabels.isNeverErased(label)) {
        return true;
      }
    }
    return isReadOnly(partition) || isSet(partition, CODE);
  }

  /** Tells whether it is the node that Zephyr's storage drivers use unless told otherwise. */
  public static boolean isDefaultStorage(Partition partition) {
    return nodeLabels(partition).contains(DefaultStorage.NODE_LABEL);
  }

  private static boolean isSet(Partition partition, String key) {
    return partition.extras().params().get(key) instanceof Value.Bool flag && flag.value();
  }
}
