package dev.pmtool.formats.sifli;

import dev.pmtool.model.text.Bytes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Names a table's regions, which have tags but no names of their own. Each name is used once. */
final class PartitionNames {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> firstUnused = new HashMap<>();

  /** Returns the name that the next region would get if it had no {@code pm_name}. */
  String derived(Area area, String memory) {
    String name =
        area.tag()
            .or(() -> area.purpose().subject())
            .orElse(memory + "_" + Bytes.hex(area.offset()))
            .toLowerCase(Locale.ROOT);
    // A partition that is named after its region would count as free space.
    if (name.equals(memory)) {
      return unused(name + "_area");
    }
    return taken.contains(name) ? unused(name + "_" + memory) : name;
  }

  /** Takes a name for the next region. */
  String take(Area area, String memory) {
    return take(area.givenName().isEmpty() ? derived(area, memory) : area.givenName());
  }

  /** Takes a name, with a number behind it if it is not the first. */
  String take(String wanted) {
    String name = unused(wanted);
    taken.add(name);
    return name;
  }

  private String unused(String wanted) {
    if (!taken.contains(wanted)) {
      return wanted;
    }
    int number = firstUnused.getOrDefault(wanted, 2);
    while (taken.contains(wanted + "_" + number)) {
      number++;
    }
    firstUnused.put(wanted, number);
    return wanted + "_" + number;
  }
}
