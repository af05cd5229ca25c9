package dev.pmtool.formats.sifli.v3;

import dev.pmtool.formats.sifli.Device;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The memory inside the package of each part number that pm knows. */
final class Parts {
  private static final long K = 1 << 10;
  private static final long M = 1 << 20;

  private Parts() {}

  /** Returns the memories of a part, whose number is in upper case and of a known family. */
  static Optional<List<Memory>> memoriesOf(String part) {
    return Optional.ofNullable(
        switch (part.substring(Device.PREFIX.length())) {
          case "520U36", "52BU36" -> onMpi1(MemoryType.NOR, M);
          case "52BU56" -> onMpi1(MemoryType.NOR, 4 * M);
          case "523UB6", "52DUB6", "52EUB6" -> onMpi1(MemoryType.PSRAM, 4 * M);
          case "525UC6", "52GUC6" -> onMpi1(MemoryType.PSRAM, 8 * M);
          case "527UD6", "52JUD6" -> onMpi1(MemoryType.PSRAM, 16 * M);
          case "560UNN26", "580VNN36" -> norAndPsram(512 * K, 0, 0);
          case "561UBN26" -> norAndPsram(512 * K, 4 * M, 0);
          case "563UCN26" -> norAndPsram(512 * K, 8 * M, 0);
          case "56WUND26" -> norAndPsram(512 * K, 0, 16 * M);
          case "566VCB36" -> norAndPsram(M, 8 * M, 4 * M);
          case "567VND36" -> norAndPsram(M, 0, 16 * M);
          case "581VCN36" -> norAndPsram(M, 8 * M, 0);
          case "583VCC36" -> norAndPsram(M, 8 * M, 8 * M);
          case "585V5E56" -> norAndPsram(4 * M, 32 * M, 0);
          case "586VDD36" -> norAndPsram(M, 16 * M, 16 * M);
          case "587VEE56" -> norAndPsram(4 * M, 32 * M, 32 * M);
          default -> null;
        });
  }

  private static List<Memory> onMpi1(MemoryType type, long size) {
    return List.of(Memory.inPackage("mpi1", type, size));
  }

  private static List<Memory> norAndPsram(long norOnMpi5, long psramOnMpi1, long psramOnMpi2) {
    List<Memory> memories = new ArrayList<>();
    memories.add(Memory.inPackage(Memory.BOOT_FLASH, MemoryType.NOR, norOnMpi5));
    if (psramOnMpi1 > 0) {
      memories.add(Memory.inPackage("mpi1", MemoryType.PSRAM, psramOnMpi1));
    }
    if (psramOnMpi2 > 0) {
      memories.add(Memory.inPackage("mpi2", MemoryType.PSRAM, psramOnMpi2));
    }
    return memories;
  }
}
