package dev.pmtool.model.device;

import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * One memory. Its base and size are not negative, and their sum fits a {@code long}.
 *
 * @param inferred no input states the extent, so it was taken from the partitions and bounds
 *     nothing
 * @param memory its erase sectors, and what else the hardware demands
 * @param device the C token that names its driver's device; empty if there is none
 * @param driverKconfig the symbol that says whether that driver is built; empty if there is none
 * @param dynamicPartition takes what is left of a complex region; null means {@code app}
 */
public record Region(
    String name,
    long base,
    long size,
    boolean inferred,
    Memory memory,
    Strategy strategy,
    String device,
    String driverKconfig,
    @Nullable String dynamicPartition,
    Position at) {

  /** The name of on-chip program memory, where a partition lies unless it says otherwise. */
  public static final String FLASH = "flash_primary";

  /** The name of on-chip RAM. */
  public static final String SRAM = "sram_primary";

  /** The name of a flash chip beside the SoC. */
  public static final String EXTERNAL_FLASH = "external_flash";

  private static final long UICR_SIZE = 0x1000;

  /** Returns a region that is filled from its start, and is of the sort that its name suggests. */
  public static Region of(String name, long base, long size, Position at) {
    return new Region(
        name,
        base,
        size,
        false,
        Memory.of(RegionNames.kindOf(name)),
        Strategy.START_TO_END,
        "",
        "",
        null,
        at);
  }

  /** Returns the first address past the region. */
  public long end() {
    return base + size;
  }

  /** Returns its addresses as messages spell them. */
  public String range() {
    return Bytes.range(base, end());
  }

  public Sectors sectors() {
    return memory.sectors();
  }

  public boolean isRam() {
    return memory.kind() == Memory.Kind.RAM;
  }

  public boolean isOnChipFlash() {
    return memory.kind() == Memory.Kind.PROGRAM_FLASH;
  }

  public boolean isRegisterArea() {
    return memory.kind() == Memory.Kind.REGISTERS;
  }

  /** Returns the start of the block of registers, such as UICR, that this region is a part of. */
  public long registerBlockBase() {
    return base - base % UICR_SIZE;
  }

  public Region asInferred() {
    return new Region(
        name, base, size, true, memory, strategy, device, driverKconfig, dynamicPartition, at);
  }

  /** Returns the region with an extent that an input states. */
  public Region withExtent(long start, long bytes) {
    return new Region(
        name, start, bytes, false, memory, strategy, device, driverKconfig, dynamicPartition, at);
  }

  public Region withEraseSize(long bytes) {
    return withMemory(memory.withSectors(Sectors.uniform(bytes)));
  }

  public Region withMemory(Memory other) {
    return new Region(
        name, base, size, inferred, other, strategy, device, driverKconfig, dynamicPartition, at);
  }

  public Region withStrategy(Strategy other, @Nullable String dynamic) {
    return new Region(
        name, base, size, inferred, memory, other, device, driverKconfig, dynamic, at);
  }

  public Region withDevice(String token, String kconfig) {
    return new Region(
        name, base, size, inferred, memory, strategy, token, kconfig, dynamicPartition, at);
  }

  /** Returns this region, with the facts that it lacks taken from another description of it. */
  public Region completedBy(Region weaker) {
    return withMemory(memory.orElse(factsOf(weaker)));
  }

  /** Returns this region, with the facts of another description of it in place of its own. */
  public Region preferring(Region stronger) {
    return withMemory(factsOf(stronger).orElse(memory).withKind(memory.kind()));
  }

  /**
   * The other may count from elsewhere, as an overlay counts from 0 wherever the flash is mapped.
   */
  private Memory factsOf(Region other) {
    boolean sameAddresses = base == other.base || (base < other.end() && other.base < end());
    return sameAddresses ? other.memory : other.memory.movedBy(base - other.base);
  }
}
