package dev.pmtool.formats.dts.memory;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.pmtool.formats.dts.hardware.Addresses;
import dev.pmtool.formats.dts.hardware.Register;
import dev.pmtool.formats.dts.syntax.Devicetree;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.formats.dts.syntax.DtProperty;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.Sectors;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.preprocessor.Macros;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads where a memory lies, how large it is, and how it is erased and written. */
public final class MemoryFacts {
  /** The entry of {@code /chosen} that names the flash which the chip starts from. */
  public static final String CHOSEN_FLASH = "zephyr,flash";

  /** The entry of {@code /chosen} that names Partition Manager's external flash. */
  public static final String CHOSEN_EXTERNAL = "nordic,pm-ext-flash";

  /** The entry of {@code /chosen} that names an image's RAM. */
  public static final String CHOSEN_RAM = "zephyr,sram";

  /** The entry of {@code /chosen} that says where an image links. */
  public static final String CHOSEN_CODE = "zephyr,code-partition";

  private static final long ESP32_CODE_PAGE = 0x10000;

  private final Devicetree tree;
  private final Addresses addresses;
  private final List<Macros> config;

  /** Creates a reader; the Kconfig symbols may say how a driver divides a chip. */
  public MemoryFacts(Devicetree tree, List<Macros> config) {
    this.tree = tree;
    this.addresses = new Addresses(tree);
    this.config = List.copyOf(config);
  }

  /**
   * Returns a memory's address and size. If the tree gives no size, the region is an inferred one,
   * empty and at address 0.
   *
   * @throws Refusal if a property that gives them is malformed
   */
  public Region extent(String name, DtNode memory) {
    Register register = sizedRegister(memory);
    if (register != null) {
      return region(name, register.address(), requireNonNull(register.size()), memory);
    }
    Register window = window(memory);
    BigInteger size = BigInteger.valueOf(chipSize(memory));
    if (size.signum() == 0 && window != null && isChosen(CHOSEN_FLASH, memory)) {
      // Zephyr itself links by the window's size.
      size = requireNonNullElse(window.size(), size);
    }
    if (size.signum() == 0) {
      return Region.of(name, 0, 0, memory.at()).asInferred();
    }
    // Partition Manager counts its external flash from 0, even where the CPU can map it.
    boolean mapped =
        window != null && (isChosen(CHOSEN_FLASH, memory) || !isChosen(CHOSEN_EXTERNAL, memory));
    return region(name, mapped ? requireNonNull(window).address() : BigInteger.ZERO, size, memory);
  }

  /**
   * Gives a memory's region its sectors, its write size and the boundary on which code is mapped.
   *
   * @throws Refusal if a property that gives them is malformed
   */
  public Region withFacts(Region region, DtNode memory) {
    long page = SerialNor.configuredPage(memory, config);
    Sectors sectors =
        page > 0
            ? Sectors.uniformFrom(region.base(), page)
            : new SectorFacts(tree, memory, region).sectors();
    DtProperty write = memory.property("write-block-size");
    return region.withMemory(
        region
            .memory()
            .withSectors(sectors)
            .withWriteSize(write == null ? SerialNor.writeSize(memory) : write.number())
            .withCodeBoundary(
                hasController(memory, "espressif,esp32-flash-controller") ? ESP32_CODE_PAGE : 0));
  }

  /** Tells whether a node says that it is RAM, and does not stand in for flash. */
  public static boolean isRam(DtNode memory) {
    return !memory.isCompatible("soc-nv-flash")
        && (memory.isCompatible("mmio-sram")
            || memory.isCompatible("zephyr,memory-region")
            || memory.isCompatible("nxp,imx-itcm"));
  }

  /** Tells whether a memory's parent has a compatible. */
  public static boolean hasController(DtNode memory, String compatible) {
    DtNode controller = memory.parent();
    return controller != null && controller.isCompatible(compatible);
  }

  /** Refuses a node that ends past the addresses that a layout can hold. */
  public static void requireAddressable(BigInteger end, DtNode node) {
    if (end.bitLength() >= Long.SIZE) {
      String message =
          node.describe() + " ends past the highest address, " + Bytes.hex(Long.MAX_VALUE);
      throw new Refusal(Code.OUT_OF_BOUNDS, node.at(), message);
    }
  }

  private static Region region(String name, BigInteger base, BigInteger size, DtNode memory) {
    requireAddressable(base.add(size), memory);
    return Region.of(name, base.longValue(), size.longValue(), memory.at());
  }

  private boolean isChosen(String entry, DtNode memory) {
    return memory.equals(tree.chosen(entry));
  }

  private @Nullable Register sizedRegister(DtNode memory) {
    DtProperty reg = memory.property("reg");
    // One cell is a chip select, even where an overlay does not repeat `#size-cells = <0>`.
    if (reg == null || reg.cells().size() < 2) {
      return null;
    }
    Register register = addresses.translated(memory).get(0);
    BigInteger size = register.size();
    return size == null || size.signum() == 0 ? null : register;
  }

  /** Returns where a controller maps its chip: its second register, if it has one. */
  private @Nullable Register window(DtNode chip) {
    DtNode controller = chip.parent();
    List<Register> registers = controller == null ? List.of() : addresses.translated(controller);
    return registers.size() < 2 ? null : registers.get(1);
  }

  private static long chipSize(DtNode memory) {
    DtProperty bytes = memory.property("size-in-bytes");
    if (bytes != null) {
      return bytes.number();
    }
    DtProperty size = memory.property("size");
    return size == null ? 0 : size.number() / (isEeprom(memory) ? 1 : Byte.SIZE);
  }

  /**
   * The bindings of EEPROM and FRAM count {@code size} in bytes, where those of flash count bits.
   */
  private static boolean isEeprom(DtNode memory) {
    for (String compatible : memory.compatibles()) {
      if (compatible.endsWith("eeprom")
          || compatible.startsWith("fujitsu,mb85r")
          || compatible.equals("atmel,at24")
          || compatible.equals("atmel,at25")) {
        return true;
      }
    }
    return false;
  }
}
