package dev.pmtool.formats.dts;

import dev.pmtool.formats.dts.hardware.Addresses;
import dev.pmtool.formats.dts.hardware.Register;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.formats.dts.syntax.DtProperty;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Bytes;
import dev.pmtool.model.layout.Region;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Reads where a memory lies, how large it is, and how it is erased. */
final class Memories {
  private final Addresses addresses;

  Memories(Addresses addresses) {
    this.addresses = addresses;
  }

  /**
   * Returns a memory as a region. If the tree gives no extent, it is an inferred one, empty and at
   * address 0.
   *
   * @throws Refusal if a property that gives the extent is malformed
   */
  Region region(String name, DtNode memory) {
    Register register = mappedRegister(memory);
    Region mapped = register == null ? null : mapped(name, register, memory);
    if (mapped != null) {
      return mapped;
    }
    long chipSize = chipSize(memory);
    Region region = Region.of(name, 0, chipSize, memory.at());
    return chipSize == 0 ? region.asInferred() : region;
  }

  /** Returns the region that a memory's register covers, or null if it has no size. */
  static @Nullable Region mapped(String name, Register register, DtNode memory) {
    BigInteger size = register.size();
    if (size == null) {
      return null;
    }
    requireAddressable(register.address().add(size), memory);
    return Region.of(name, register.address().longValue(), size.longValue(), memory.at());
  }

  /** Returns the size of an erase page, or 0 if the tree does not say. */
  static long eraseSize(DtNode memory) {
    DtProperty size = memory.property("erase-block-size");
    return size == null ? 0 : size.number();
  }

  /** Refuses a node that ends past the addresses that a layout can hold. */
  static void requireAddressable(BigInteger end, DtNode node) {
    if (end.bitLength() >= Long.SIZE) {
      String message =
          node.describe() + " ends past the highest address, " + Bytes.hex(Long.MAX_VALUE);
      throw new Refusal(Code.OUT_OF_BOUNDS, node.at(), message);
    }
  }

  private @Nullable Register mappedRegister(DtNode memory) {
    DtProperty reg = memory.property("reg");
    // One cell is a chip select, even where an overlay does not repeat `#size-cells = <0>`.
    if (reg == null || reg.cells().size() < 2) {
      return null;
    }
    return addresses.translated(memory).get(0);
  }

  private static long chipSize(DtNode memory) {
    DtProperty bytes = memory.property("size-in-bytes");
    if (bytes != null) {
      return bytes.number();
    }
    // NOR flash gives `size` in bits. Other chips use that name for bytes.
    boolean nor = memory.has("jedec-id");
    for (String compatible : memory.compatibles()) {
      nor |= compatible.endsWith("-nor");
    }
    DtProperty bits = memory.property("size");
    return nor && bits != null ? bits.number() / Byte.SIZE : 0;
  }
}
