package dev.pmtool.formats.esp;

import dev.pmtool.model.layout.EspRows;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import java.util.ArrayList;
import java.util.List;

/** The roles that the types in an ESP-IDF table give to its partitions. */
final class EspRoles {
  private EspRoles() {}

  static Layout assign(Layout layout) {
    List<Partition> partitions = new ArrayList<>();
    for (Partition partition : layout.partitions()) {
      boolean typed = !EspRows.text(partition, EspRows.TYPE).isEmpty();
      partitions.add(typed ? partition.withRole(roleOf(partition)) : partition);
    }
    return layout.withPartitions(partitions);
  }

  private static Role roleOf(Partition partition) {
    String type = EspRows.text(partition, EspRows.TYPE);
    if (type.equals(EspRows.NO_ROW)) {
      return partition.role().withKind(Role.Kind.NONE);
    }
    Role.Kind kind =
        switch (type) {
          case "app" -> Role.Kind.SLOT;
          case "bootloader", "partition_table" -> Role.Kind.BOOTLOADER;
          default -> Role.Kind.STORAGE;
        };
    String use = type + "/" + EspRows.text(partition, EspRows.SUBTYPE);
    boolean foundByType =
        kind != Role.Kind.STORAGE || use.equals("data/ota") || use.equals("data/phy");
    // ESP-IDF encrypts code whatever its flags say.
    boolean encrypted =
        kind != Role.Kind.SLOT && EspRows.text(partition, EspRows.FLAGS).contains("encrypted");
    Role.Kind stated = partition.extras().role();
    return Role.of(stated != null ? stated : kind, Role.Trait.MAY_END_IN_SECTOR)
        .withEntry(
            new Role.TableEntry(
                "ESP-IDF",
                encrypted ? use + ", encrypted" : use,
                foundByType ? List.of(use) : List.of()));
  }
}
