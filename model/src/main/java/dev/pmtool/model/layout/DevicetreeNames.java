package dev.pmtool.model.layout;

import dev.pmtool.model.text.CNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the partitions of one layout are called in devicetree, where software finds them by node
 * label. Some depend on their company: {@code app} is a slot only if no bootloader's slot holds it.
 */
public final class DevicetreeNames {
  /**
   * The names of one node.
   *
   * @param nodeLabels at least one, the main one first; each is valid, and unique in the layout
   * @param label the value of the {@code label} property
   */
  public record Node(List<String> nodeLabels, String label) {
    public Node {
      nodeLabels = List.copyOf(nodeLabels);
    }

    public String nodeLabel() {
      return nodeLabels.get(0);
    }
  }

  private static final Map<String, Node> FIXED =
      Map.ofEntries(
          Map.entry("mcuboot", node("mcuboot", "boot_partition")),
          Map.entry("mcuboot_primary", slot(0)),
          Map.entry("mcuboot_secondary", slot(1)),
          Map.entry("mcuboot_scratch", node("image-scratch", "scratch_partition")),
          Map.entry("tfm_secure", node("image-0-secure", "slot0_s_partition")),
          Map.entry("tfm_nonsecure", node("image-0-nonsecure", "slot0_ns_partition")),
          Map.entry("tfm_storage", node("tfm-storage", "tfm_storage_partition")),
          Map.entry("tfm_its", node("tfm-its", "tfm_its_partition")),
          Map.entry("tfm_otp_nv_counters", node("tfm-otp", "tfm_otp_partition")),
          Map.entry("tfm_ps", node("tfm-ps", "tfm_ps_partition")),
          Map.entry("b0", node("b0", "b0_partition")),
          Map.entry("b0n", node("b0n", "b0n_partition")),
          Map.entry("s0", node("b0-image-0", "s0_partition")),
          Map.entry("s1", node("b0-image-1", "s1_partition")),
          Map.entry("provision", node("b0-provision-data", "bl_storage", "provision_partition")),
          Map.entry("settings_storage", node("storage", "storage_partition")),
          Map.entry("factory_data", node("factory-data", "factory_data_partition")),
          Map.entry("bt_fast_pair", node("bt-fast-pair", "bt_fast_pair_partition")),
          Map.entry("fmfu_storage", node("fmfu-storage", "fmfu_storage_partition")),
          Map.entry("pgps", node("pgps", "pgps_partition")),
          Map.entry("nrf70_wifi_fw", node("nrf70-wifi-fw", "nrf70_wifi_fw_partition")),
          Map.entry("sram_secure", node("sram-secure", "sram0_s")),
          Map.entry("sram_nonsecure", node("sram-nonsecure", "sram0_ns")),
          Map.entry("nrf_modem_lib_sram", node("sram-modem", "sram0_ns_modem")),
          Map.entry("rpmsg_nrf53_sram", node("sram-shared", "sram0_shared")),
          Map.entry("pcd_sram", node("sram-dfu-shared", "sram0_dfu_shared")));

  /** Parts and wrappers of images, for which another node stands. */
  private static final Set<String> IMPLIED =
      Set.of(
          "mcuboot_pad",
          "s0_pad",
          "s1_pad",
          "mcuboot_primary_app",
          "app_image",
          "s0_image",
          "s1_image",
          "b0_container",
          "b0n_container",
          "tfm");

  private static final Set<String> ON_CHIP_FLASH =
      Set.of("flash0", "flash1", "cpuapp_rram", "mram1x");
  private static final List<String> APP_HOLDERS = List.of("mcuboot_primary", "s0", "tfm_nonsecure");
  private static final Pattern FURTHER_SLOT =
      Pattern.compile("mcuboot_(primary|secondary)_([1-9][0-9]{0,3})");
  private static final Pattern SLOT_LABEL = Pattern.compile("image-([1-9][0-9]{0,3})");
  private static final Pattern SLOT_NODE_LABEL = Pattern.compile("slot([1-9][0-9]{0,3})_partition");

  private final Layout layout;
  private final IdentityHashMap<Partition, Node> nodes = new IdentityHashMap<>();

  /** Names the partitions of a layout. */
  public DevicetreeNames(Layout layout) {
    this.layout = layout;
    Set<String> taken = new HashSet<>();
    // Software looks for the conventional labels, so a partition that merely has such a name
    // yields.
    List<Partition> partitions = new ArrayList<>(layout.partitions());
    partitions.sort(Comparator.comparing(partition -> !isConventional(partition.name())));
    for (Partition partition : partitions) {
      preferred(partition).ifPresent(node -> nodes.put(partition, unique(node, taken)));
    }
  }

  /**
   * Returns the node of one of the layout's own partitions; none for a gap, or for a partition that
   * another node covers.
   */
  public Optional<Node> nodeOf(Partition partition) {
    return Optional.ofNullable(nodes.get(partition));
  }

  /** Returns Partition Manager's name for a node label, if it is a conventional one. */
  static Optional<String> ofNodeLabel(String nodeLabel) {
    return nameOf(
        node -> node.nodeLabels().contains(nodeLabel), SLOT_NODE_LABEL.matcher(nodeLabel));
  }

  /** Returns Partition Manager's name for a {@code label} property, if it is a conventional one. */
  static Optional<String> ofLabel(String label) {
    return nameOf(node -> node.label().equals(label), SLOT_LABEL.matcher(label));
  }

  private static Optional<String> nameOf(Predicate<Node> meant, Matcher slot) {
    for (Map.Entry<String, Node> entry : FIXED.entrySet()) {
      if (meant.test(entry.getValue())) {
        return Optional.of(entry.getKey());
      }
    }
    if (!slot.matches()) {
      return Optional.empty();
    }
    int number = Integer.parseInt(slot.group(1));
    return Optional.of((number % 2 == 0 ? "mcuboot_primary_" : "mcuboot_secondary_") + number / 2);
  }

  /** Tells whether a node label is one that boards give to on-chip program memory. */
  public static boolean isOnChipFlash(String nodeLabel) {
    return ON_CHIP_FLASH.contains(nodeLabel);
  }

  static boolean isConventional(String name) {
    return FIXED.containsKey(name)
        || name.equals(Partition.APP)
        || FURTHER_SLOT.matcher(name).matches();
  }

  private Optional<Node> preferred(Partition partition) {
    String name = partition.name();
    if (name.equals(Region.SRAM) && partition.size() < layout.regionOf(partition).size()) {
      // An image that has only a part of RAM needs a node to choose.
      boolean nonSecure = isInside(name, "sram_nonsecure");
      return Optional.of(node("sram-app", nonSecure ? "sram0_ns_app" : "sram0_app"));
    }
    if (partition.isFiller() || isImplied(partition)) {
      return Optional.empty();
    }
    if (name.equals("s0") && isInside("mcuboot", "s0")) {
      return Optional.of(node("b0-image-0", "s0_partition", "boot_partition"));
    }
    if (name.equals(Partition.APP) && layout.partition("b0n").isPresent()) {
      return Optional.of(node("image-0", "s0_partition"));
    }
    if (name.equals(Partition.APP)
        && layout.partition("mcuboot_primary").isEmpty()
        && layout.partition("mcuboot_pad").isEmpty()) {
      return Optional.of(slot(0));
    }
    Matcher slot = FURTHER_SLOT.matcher(name);
    if (slot.matches()) {
      int image = Integer.parseInt(slot.group(2));
      return Optional.of(slot(2 * image + (slot.group(1).equals("primary") ? 0 : 1)));
    }
    return Optional.of(
        FIXED.getOrDefault(name, node(name.replace('_', '-'), CNames.asIdentifier(name))));
  }

  private boolean isImplied(Partition partition) {
    String name = partition.name();
    if (name.equals("mcuboot")) {
      return isInside(name, "s0");
    }
    if (name.equals(Partition.APP)) {
      return APP_HOLDERS.stream().anyMatch(holder -> isInside(name, holder));
    }
    // One that shares its bytes with nothing else keeps a node, or they would look free.
    return IMPLIED.contains(name)
        && (partition.isContainer()
            || layout.partitions().stream()
                .filter(other -> !IMPLIED.contains(other.name()) && !other.isFiller())
                .anyMatch(other -> other.covers(partition) || partition.covers(other)));
  }

  private boolean isInside(String inner, String outer) {
    return layout
        .partition(outer)
        .flatMap(holder -> layout.partition(inner).filter(holder::covers))
        .isPresent();
  }

  private static Node unique(Node node, Set<String> taken) {
    List<String> labels = new ArrayList<>();
    for (String wanted : node.nodeLabels()) {
      String label = wanted;
      while (!taken.add(label)) {
        label += "_" + taken.size();
      }
      labels.add(label);
    }
    return new Node(labels, node.label());
  }

  private static Node slot(int number) {
    return node("image-" + number, "slot" + number + "_partition");
  }

  private static Node node(String label, String... nodeLabels) {
    return new Node(List.of(nodeLabels), label);
  }
}
