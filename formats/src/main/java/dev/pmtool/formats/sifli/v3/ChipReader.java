package dev.pmtool.formats.sifli.v3;

import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.sifli.Board;
import dev.pmtool.formats.sifli.Mistakes;
import dev.pmtool.formats.sifli.Numbers;
import dev.pmtool.formats.yaml.Mapping;
import dev.pmtool.formats.yaml.Node;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.model.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Works out what memory a chip has. The table's {@code memory} wins over the part number, which
 * wins over {@code --psram}.
 */
final class ChipReader {
  static final List<MemoryType> ATTACHABLE =
      List.of(MemoryType.NOR, MemoryType.NAND, MemoryType.PSRAM, MemoryType.SD);

  private static final List<String> NAME_KEYS = List.of("mpi", "sdmmc", "name");
  private static final List<String> KEYS =
      List.of("mpi", "sdmmc", "name", "type", "size", "block_size");

  private final Family family;
  private final Log log;
  private final Map<String, Memory> memories = new HashMap<>();
  private final Map<String, Position> listedAt = new HashMap<>();

  private ChipReader(Family family, Log log) {
    this.family = family;
    this.log = log;
  }

  /**
   * Reads a table's {@code chip} and {@code memory}.
   *
   * @return nothing if a mistake, which it has reported, leaves the chip in doubt
   */
  static Optional<Chip> read(Mapping table, TableOptions options, InputFiles inputs, Log log) {
    try {
      Node chip = Keys.required(table, "chip");
      String part = Keys.word(chip, "chip").toUpperCase(Locale.ROOT);
      Optional<Family> family = Family.of(part);
      if (family.isEmpty()) {
        throw chip.mismatch("`chip`", "a part number that begins SF32LB52, SF32LB56 or SF32LB58");
      }
      ChipReader reader = new ChipReader(family.get(), log);
      reader.addPackage(part, chip.at(), options, inputs);
      Optional<Node> listed = Keys.optional(table, "memory");
      for (Node item : listed.isEmpty() ? List.<Node>of() : Keys.list(listed.get(), "memory")) {
        reader.addListed(item);
      }
      options.psram().forEach(reader::addPsram);
      reader.addFixed();
      return Optional.of(new Chip(part, family.get(), reader.memories, chip.at()));
    } catch (Refusal refusal) {
      log.report(refusal);
      return Optional.empty();
    }
  }

  private void addPackage(String part, Position at, TableOptions options, InputFiles inputs) {
    Optional<List<Memory>> inPackage =
        options
            .chipData()
            .flatMap(folder -> ChipData.memoriesOf(part, folder, inputs))
            .or(() -> Parts.memoriesOf(part));
    if (inPackage.isEmpty()) {
      log.report(
          Diagnostic.warning(
                  Code.ASSUMED,
                  at,
                  "pm does not know the part `" + part + "`, or what memory is in its package")
              .note("it takes the part to have only the PSRAM that --psram mpiN=SIZE states")
              .hint("write the full part number; for a new one, give the SDK's list: --chip-data"));
    }
    for (Memory memory : inPackage.orElse(List.of())) {
      requireController(memory.name(), at);
      memories.put(memory.name(), memory);
    }
  }

  private void addListed(Node item) {
    Mistakes mistakes = new Mistakes(log, "`memory`");
    try {
      Mapping keys = item.asMapping("an item");
      String name = name(keys);
      mistakes = new Mistakes(log, "memory `" + name + "`");
      keys.warnOfUnknownKeys(KEYS, mistakes.owner(), log);
      long size = mistakes.or(0L, () -> size(keys));
      MemoryType type = type(keys, name, mistakes);
      long block = mistakes.or(0L, () -> block(keys, type));
      memories.put(name, new Memory(name, type, size, block, false));
      Position earlier = listedAt.put(name, keys.at());
      if (earlier != null) {
        log.report(
            Diagnostic.warning(
                    Code.DUPLICATE,
                    keys.at(),
                    "the memory `" + name + "` is listed twice, and only the last counts")
                .note(earlier, "this one is ignored"));
      }
    } catch (Refusal refusal) {
      mistakes.report(refusal);
    }
  }

  private String name(Mapping keys) {
    for (String key : NAME_KEYS) {
      Optional<Node> value = Keys.optional(keys, key);
      if (value.isPresent()) {
        String name = Keys.word(value.get(), key);
        requireController(name, value.get().at());
        return name;
      }
    }
    throw new Refusal(Code.MISSING, keys.at(), "an item needs `mpi`, `sdmmc` or `name`");
  }

  private static long size(Mapping keys) {
    return Keys.optional(keys, "size").map(size -> Numbers.read(size, "`size`")).orElse(0L);
  }

  private static MemoryType type(Mapping keys, String name, Mistakes mistakes) {
    Optional<Node> stated = Keys.optional(keys, "type");
    if (name.startsWith(Memory.SDMMC)) {
      if (stated.isPresent() && !Keys.word(stated.get(), "type").equalsIgnoreCase("sd")) {
        mistakes.report(
            Diagnostic.warning(
                Code.IGNORED, stated.get().at(), "`type` has no effect: it is always `sd`"));
      }
      return MemoryType.SD;
    }
    return stated.isEmpty() && name.equals(Memory.BOOT_FLASH)
        ? MemoryType.NOR
        : Keys.oneOf(Keys.required(keys, "type"), "type", ATTACHABLE);
  }

  private static long block(Mapping keys, MemoryType type) {
    Optional<Node> stated = Keys.optional(keys, "block_size");
    if (stated.isEmpty()) {
      return 0;
    }
    long block = Numbers.read(stated.get(), "`block_size`");
    String subject = "the `block_size` of " + Bytes.amount(block);
    if (type != MemoryType.NAND) {
      throw new Refusal(Code.BAD_VALUE, stated.get().at(), subject + " is only for NAND");
    }
    if (block != Board.USUAL_NAND_BLOCK && block != 2 * Board.USUAL_NAND_BLOCK) {
      throw new Refusal(Code.BAD_VALUE, stated.get().at(), subject + " must be 128K or 256K");
    }
    return block;
  }

  private void addPsram(String name, long size) {
    requireController(name, Position.COMMAND_LINE);
    Memory known = memories.putIfAbsent(name, Memory.inPackage(name, MemoryType.PSRAM, size));
    if (known != null && (known.type() != MemoryType.PSRAM || known.size() != size)) {
      String source = known.inPackage() ? "the part number" : "the table's `memory`";
      log.warning(
          Code.IGNORED,
          Position.COMMAND_LINE,
          "--psram has no effect on `" + name + "`, as " + source + " says what it holds");
    }
  }

  /** Adds the memories whose type need not be stated. */
  private void addFixed() {
    for (String name : family.controllers()) {
      if (name.startsWith(Memory.SDMMC)) {
        memories.putIfAbsent(name, Memory.ofType(name, MemoryType.SD));
      } else if (name.equals(Memory.BOOT_FLASH)) {
        memories.putIfAbsent(name, Memory.ofType(name, MemoryType.NOR));
      }
    }
    for (String name : List.of(Memory.HPSYS_RAM, Memory.LPSYS_RAM)) {
      memories.put(name, Memory.ofType(name, MemoryType.RAM));
    }
  }

  private void requireController(String name, Position at) {
    if (!family.controllers().contains(name)) {
      throw new Refusal(
          Diagnostic.error(Code.UNDEFINED, at, family + " has no memory controller `" + name + "`")
              .note("it has " + Words.listed(family.controllers())));
    }
  }
}
