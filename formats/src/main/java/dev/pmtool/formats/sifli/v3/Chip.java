package dev.pmtool.formats.sifli.v3;

import dev.pmtool.formats.sifli.Core;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A chip with the memories in its package and on its board. It turns places into addresses.
 *
 * @param memories by name; a controller is absent if nothing says what is attached to it
 * @param at of the table's {@code chip}
 */
record Chip(String part, Family family, Map<String, Memory> memories, Position at) {
  Chip {
    memories = Map.copyOf(memories);
  }

  /** Returns the memory of a place, unless there is an {@link #objectionTo} its region. */
  Optional<Memory> find(Place place) {
    Memory known = memories.get(place.memory());
    if (!place.region().startsWith(Memory.PSRAM)) {
      return Optional.ofNullable(known);
    }
    if (known != null) {
      return known.type() == MemoryType.PSRAM ? Optional.of(known) : Optional.empty();
    }
    // For `psram2` of a 56 with nothing known on mpi2, the SDK takes the address of flash.
    boolean disputed = family == Family.LB56 && place.memory().equals("mpi2");
    return disputed || !family.controllers().contains(place.memory())
        ? Optional.empty()
        : Optional.of(Memory.ofType(place.memory(), MemoryType.PSRAM));
  }

  /** Returns the memory of a place in a table that has passed its checks. */
  Memory memoryOf(Place place) {
    return find(place).orElseThrow();
  }

  /** Says why a place has no memory. */
  Diagnostic objectionTo(Place place) {
    String region = "the region `" + place.region() + "`";
    String name = place.memory();
    if (!family.controllers().contains(name)) {
      List<String> known = new ArrayList<>(family.controllers());
      known.addAll(List.of(Memory.HPSYS_RAM, Memory.LPSYS_RAM));
      return Diagnostic.error(Code.UNDEFINED, place.at(), region + " does not exist on " + family)
          .note("it has " + Words.quoted(known) + "; `psramN` is PSRAM on `mpiN`")
          .suggesting(place.region(), known);
    }
    Memory known = memories.get(name);
    if (known != null) {
      return Diagnostic.error(
          Code.CONFLICT,
          place.at(),
          region + " is PSRAM on `" + name + "`, but that memory is " + known.type());
    }
    return Diagnostic.error(Code.MISSING, place.at(), "the type of " + region + " is unknown")
        .note("its addresses depend on it")
        .hint("list `" + name + "` under `memory`, with its `type`")
        .hint("for PSRAM inside the package, give --psram " + name + "=SIZE");
  }

  /** Returns the address of a place on the system bus, over which data is read and written. */
  long busAddress(Place place, Core core) {
    return family.bases(memoryOf(place), core).system() + place.offset();
  }

  /** Returns the address under which tools write to a place, and the flash table lists it. */
  long storeAddress(Place place, Core core) {
    return memoryOf(place).type() == MemoryType.NOR
        ? runAddress(place, core)
        : busAddress(place, core);
  }

  /** Returns the address for which code at a place is linked. */
  long runAddress(Place place, Core core) {
    Memory memory = memoryOf(place);
    return memory.type() == MemoryType.NOR || memory.type() == MemoryType.PSRAM
        ? family.bases(memory, core).code() + place.offset()
        : busAddress(place, core);
  }
}
