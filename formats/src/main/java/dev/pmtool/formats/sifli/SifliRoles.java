package dev.pmtool.formats.sifli;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.layout.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The roles that the programs and tags in a SiFli table give to its partitions. */
public final class SifliRoles {
  private SifliRoles() {}

  /** Returns the layout with a role for each partition. */
  public static Layout assign(Layout layout) {
    List<Partition> partitions = new ArrayList<>();
    for (Partition partition : layout.partitions()) {
      partitions.add(partition.withRole(roleOf(partition, layout.regionOf(partition))));
    }
    return layout.withPartitions(partitions);
  }

  private static Role roleOf(Partition partition, Region region) {
    String program = program(partition);
    boolean version3 = partition.extras().params().containsKey(SifliLayouts.VERSION_3);
    Role role =
        switch (program) {
          case "" -> version3 ? Role.of(Role.Kind.STORAGE) : partition.role();
          case "bootloader", "ftab" -> Role.of(Role.Kind.BOOTLOADER);
          default -> Role.of(Role.Kind.DATA, Role.Trait.IMAGE);
        };
    Role.Kind stated = partition.extras().role();
    if (region.isRam()) {
      role =
          (program.isEmpty() ? role : role.with(Role.Trait.BOOTLOADER_RAM))
              .withKind(Role.Kind.NONE);
    } else if (stated != null) {
      role = role.withKind(stated);
    } else if (program.isEmpty() && role.isErasedAlone()) {
      // The names of MCUboot's slots and of Zephyr's storage mean nothing in this SDK.
      role = Role.of(Role.Kind.STORAGE);
    }
    // Version 3 allows no overlap in flash, and its reader warns of those in RAM that matter.
    if (!version3) {
      role = role.with(Role.Trait.OVERLAP_IS_DOUBTFUL);
    } else if (region.isRam() || param(partition, "exec") != null) {
      role = role.with(Role.Trait.MAY_OVERLAP);
    }
    return role.withEntry(new Role.TableEntry("SiFli", program, tags(partition)));
  }

  /** Returns the program that is stored or runs in a partition, in either syntax. */
  private static String program(Partition partition) {
    Value inFlashTable =
        param(partition, "ftab") instanceof Value.Fields entry ? entry.fields().get("name") : null;
    return Stream.of(
            word(inFlashTable),
            word(param(partition, "name")),
            word(param(partition, "img")),
            word(param(partition, "exec")))
        .filter(name -> !name.isEmpty())
        .map(name -> name.replaceFirst(":.*", ""))
        .findFirst()
        .orElse("");
  }

  private static List<String> tags(Partition partition) {
    Value tags = param(partition, "tags");
    Stream<Value> each =
        tags instanceof Value.Items list ? list.items().stream() : Stream.ofNullable(tags);
    return each.map(SifliRoles::word)
        .filter(tag -> !tag.isEmpty())
        .map(tag -> "tag " + tag)
        .toList();
  }

  private static @Nullable Value param(Partition partition, String key) {
    return partition.extras().params().get(SifliLayouts.PREFIX + key);
  }

  private static String word(@Nullable Value value) {
    if (value instanceof Value.Int number) {
      return Long.toString(number.value());
    }
    return value instanceof Value.Text text ? text.text() : "";
  }
}
