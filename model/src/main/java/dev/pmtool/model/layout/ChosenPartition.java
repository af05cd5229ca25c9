package dev.pmtool.model.layout;

import java.util.Optional;

/** The partitions that libraries find through a devicetree's {@code /chosen} node. */
public enum ChosenPartition {
  SETTINGS("zephyr,settings-partition", DefaultStorage.SETTINGS),
  MEMFAULT("nordic,memfault-coredump-partition", "memfault_storage"),
  LWM2M_CARRIER("nordic,lwm2m-carrier-partition", "lwm2m_carrier"),
  PGPS("nordic,pgps-partition", "pgps"),
  MODEM_UPDATE("nordic,fmfu-storage-partition", "fmfu_storage"),
  SHARED_RAM("zephyr,ipc_shm", "rpmsg_nrf53_sram");

  private final String property;
  private final String partitionName;

  ChosenPartition(String property, String partitionName) {
    this.property = property;
    this.partitionName = partitionName;
  }

  /** Returns the name of the property of {@code /chosen}. */
  public String property() {
    return property;
  }

  /** Returns what Partition Manager calls the partition. */
  public String partitionName() {
    return partitionName;
  }

  /**
   * Returns the partition that the source's own {@code /chosen} named, or else the one so called.
   */
  public Optional<Partition> in(Layout layout) {
    for (Partition partition : layout.partitions()) {
      if (DevicetreeParams.chosenAs(partition).contains(this)) {
        return Optional.of(partition);
      }
    }
    return layout
        .partition(partitionName)
        .filter(partition -> DevicetreeParams.nodeLabels(partition).isEmpty());
  }
}
