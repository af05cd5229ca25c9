package dev.pmtool.model.layout;

import dev.pmtool.model.device.Memory;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.RegionNames;
import dev.pmtool.model.text.CNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the partitions of one layout are called in devicetree, where software finds them by node
 * label. Some depend on what else the layout has: {@code app} is a slot only if no bootloader's
 * slot holds it.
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
          Map.entry("mcuboot", node("mcuboot", NodeLabels.BOOT)),
          Map.entry("mcuboot_primary", slot(0)),
          Map.entry("mcuboot_secondary", slot(1)),
          Map.entry("mcuboot_scratch", node("image-scratch", "scratch_partition")),
          Map.entry("tfm_secure", node("image-0-secure", "slot0_s_partition")),
          Map.entry("tfm_nonsecure", node("image-0-nonsecure", NodeLabels.SLOT0_NON_SECURE)),
          Map.entry("tfm_storage", node("tfm-storage", "tfm_storage_partition")),
          Map.entry("tfm_its", node("tfm-its", "tfm_its_partition")),
          Map.entry("tfm_otp_nv_counters", node("tfm-otp", "tfm_otp_partition")),
          Map.entry("tfm_ps", node("tfm-ps", "tfm_ps_partition")),
          Map.entry("b0", node("b0", "b0_partition")),
          Map.entry("b0n", node("b0n", "b0n_partition")),
          Map.entry("s0", node("b0-image-0", "s0_partition")),
          Map.entry("s1", node("b0-image-1", "s1_partition")),
          Map.entry("provision", node("b0-provision-data", "bl_storage", "provision_partition")),
          Map.entry(
              DefaultStorage.SETTINGS, node("settings-storage", "settings_storage_partition")),
          Map.entry(
              "memfault_storage",
              node("memfault-storage", "memfault_coredump_partition", "memfault_storage")),
          Map.entry(
              "lwm2m_carrier", node("lwm2m-carrier", "lwm2m_carrier_partition", "lwm2m_carrier")),
          Map.entry("factory_data", node("factory-data", "factory_data_partition")),
          Map.entry("bt_fast_pair", node("bt-fast-pair", "bt_fast_pair_partition")),
          Map.entry("fmfu_storage", node("fmfu-storage", "fmfu_storage_partition")),
          Map.entry("pgps", node("pgps", "pgps_partition")),
          Map.entry(
              "nrf70_wifi_fw",
              node("nrf70-wifi-fw", "nrf70_wifi_fw_partition", "nrf70_fw_partition")),
          Map.entry("sram_secure", node("sram-secure", "sram0_s")),
          Map.entry("sram_nonsecure", node("sram-nonsecure", "sram0_ns")),
          Map.entry("nrf_modem_lib_sram", node("sram-modem", "sram0_ns_modem")),
          modemArea("ctrl", "cpuapp_cpucell_ipc_shm_ctrl"),
          modemArea("tx", "cpuapp_cpucell_ipc_shm_heap"),
          modemArea("rx", "cpucell_cpuapp_ipc_shm_heap"),
          modemArea("trace", "cpucell_cpuapp_ipc_shm_trace"),
          Map.entry("rpmsg_nrf53_sram", node("sram-shared", "sram0_shared")),
          Map.entry("pcd_sram", node("sram-dfu-shared", "sram0_dfu_shared")));

  /** Parts and wrappers of images, for which another node stands. */
  private static final Set<String> IMPLIED =
      Set.of(
          "mcuboot_pad",
          "mcuboot_secondary_pad",
          "mcuboot_secondary_app",
          "firmware_loader",
          "s0_pad",
          "s1_pad",
          "mcuboot_primary_app",
          "app_image",
          "s0_image",
          "s1_image",
          "b0_container",
          "b0n_container",
          "spm",
          "tfm");

  private static final Node STORAGE = node("storage", DefaultStorage.NODE_LABEL);

  /**
   * The partitions that {@code app} may lie in, and whose node it then links into; innermost first.
   */
  private static final List<String> APP_HOLDERS = List.of("tfm_nonsecure", "mcuboot_primary", "s0");

  private static final Pattern FURTHER_SLOT =
      Pattern.compile("mcuboot_(primary|secondary)_([1-9][0-9]{0,3})");
  private static final Pattern SLOT_LABEL = Pattern.compile("image-([1-9][0-9]{0,3})");
  private static final Pattern SLOT_NODE_LABEL = Pattern.compile("slot([1-9][0-9]{0,3})_partition");

  private final Layout layout;
  private final IdentityHashMap<Partition, Node> nodes = new IdentityHashMap<>();

  private final IdentityHashMap<Partition, Partition> sharedWith = new IdentityHashMap<>();

  /** Names the partitions of a layout. */
  public DevicetreeNames(Layout layout) {
    this.layout = layout;
    String storage = DefaultStorage.inDevicetree(layout).map(Partition::name).orElse("");
    List<Partition> partitions = new ArrayList<>(layout.partitions());
    // Labels are handed out in this order, so those that software looks for go to the right nodes.
    partitions.sort(
        Comparator.comparing(
            partition -> !partition.name().equals(storage) && !isConventional(partition.name())));
    partitions.forEach(
        container ->
            soleMember(container, storage).ifPresent(member -> sharedWith.put(member, container)));
    Set<String> taken = new HashSet<>();
    for (Partition partition : partitions) {
      if (!sharedWith.containsKey(partition)) {
        preferred(partition)
            .ifPresent(
                node ->
                    nodes.put(partition, unique(withOtherNames(node, partition, storage), taken)));
      }
    }
  }

  /**
   * Returns the node that stands for one of the layout's own partitions; none for a gap, or for a
   * partition that is only a part of another's node.
   */
  public Optional<Node> nodeOf(Partition partition) {
    return Optional.ofNullable(nodes.get(sharedWith.getOrDefault(partition, partition)));
  }

  /** Tells whether a partition has a node, and does not just share that of its container. */
  public boolean hasOwnNode(Partition partition) {
    return nodes.containsKey(partition);
  }

  /** Returns the partition whose node the application links into, if the layout has one. */
  public Optional<Partition> applicationHolder() {
    return Stream.concat(Stream.of(Partition.APP), APP_HOLDERS.stream())
        .flatMap(name -> layout.partition(name).stream())
        .filter(partition -> nodeOf(partition).isPresent())
        .findFirst();
  }

  /** Tells whether the SDK gives a node label a meaning, so that a board may have it already. */
  public static boolean isSdkLabel(String nodeLabel) {
    return nodeLabel.startsWith("sram0_") || ofNodeLabel(nodeLabel).isPresent();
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
    if (meant.test(STORAGE)) {
      return Optional.of(DefaultStorage.SETTINGS);
    }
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
    return !nodeLabel.equals(Region.FLASH)
        && RegionNames.kindOf(nodeLabel) == Memory.Kind.PROGRAM_FLASH;
  }

  static boolean isConventional(String name) {
    return FIXED.containsKey(name)
        || name.equals(Partition.APP)
        || FURTHER_SLOT.matcher(name).matches();
  }

  /** Returns what fills the storage, or the image that fills the network core's {@code app}. */
  private Optional<Partition> soleMember(Partition container, String storage) {
    boolean isStorage =
        container.name().equals(storage) && storage.equals(DefaultStorage.NON_SECURE);
    if (!isStorage
        && !(container.name().equals(Partition.APP)
            && container.isContainer()
            && !isImplied(container))) {
      return Optional.empty();
    }
    List<Partition> members =
        layout.partitions().stream()
            .filter(other -> !other.name().equals(container.name()) && !other.isContainer())
            .filter(other -> other.overlap(container) > 0)
            .toList();
    return members.size() == 1
        ? Optional.of(members.get(0)).filter(container::coincidesWith)
        : Optional.empty();
  }

  /** Adds the storage's labels, and those of a member that shares the node. */
  private Node withOtherNames(Node node, Partition partition, String storage) {
    Set<String> labels = new LinkedHashSet<>();
    boolean isStorage = partition.name().equals(storage);
    labels.addAll(
        isStorage ? List.of(STORAGE.nodeLabel(), CNames.asIdentifier(storage)) : node.nodeLabels());
    sharedWith.forEach(
        (member, container) -> {
          if (container.name().equals(partition.name())) {
            preferred(member).ifPresent(own -> labels.addAll(own.nodeLabels()));
          }
        });
    return new Node(List.copyOf(labels), isStorage ? STORAGE.label() : node.label());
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
      return Optional.of(node("b0-image-0", "s0_partition", NodeLabels.BOOT));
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

  private static Map.Entry<String, Node> modemArea(String suffix, String nodeLabel) {
    String name = "nrf_modem_lib_" + suffix;
    return Map.entry(name, node(name.replace('_', '-'), nodeLabel, name));
  }

  private static Node slot(int number) {
    return node("image-" + number, "slot" + number + "_partition");
  }

  private static Node node(String label, String... nodeLabels) {
    return new Node(List.of(nodeLabels), label);
  }
}
