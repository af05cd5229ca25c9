package dev.pmtool.formats.sifli;

import dev.pmtool.formats.spi.Option;
import java.util.List;
import java.util.Optional;

/**
 * What the SDK knows from a board's configuration, and a {@code ptab.json} does not say.
 *
 * @param nandBlockSize the board's {@code FLASH_CONFIG_BLOCK_SIZE}, if it sets one; fits 32 bits
 */
public record Board(Optional<Device> device, Optional<Long> nandBlockSize) {
  /** The size of a NAND erase block, unless a board or a table states another. */
  public static final long USUAL_NAND_BLOCK = 0x2_0000;

  public static final Option<Device> DEVICE =
      new Option<>(
          "--device",
          "NAME",
          "A SiFli board's JLINK_DEVICE, such as SF32LB52X or SF32LB56X_NAND. It decides the"
              + " default regions of a version 2 ptab.json.") {
        @Override
        public Device parse(String text) {
          return Device.named(text)
              .orElseThrow(
                  () -> new IllegalArgumentException("`" + text + "` is not " + Device.NAMES));
        }
      };

  public static final Option<Long> NAND_BLOCK_SIZE =
      new Option<>(
          "--nand-block-size",
          "N",
          "A SiFli board's FLASH_CONFIG_BLOCK_SIZE, if it sets one. Only for a ptab.json.") {
        @Override
        public Long parse(String text) {
          long size = Numbers.parse(text).orElse(0);
          if (size == 0 || size > CText.MAX_WORD) {
            throw new IllegalArgumentException(
                "`" + text + "` is not a size such as 0x40000 or 256K");
          }
          return size;
        }
      };

  public static final List<Option<?>> OPTIONS = List.of(DEVICE, NAND_BLOCK_SIZE);

  /** Returns what a command line says. */
  public static Board of(Option.Values values) {
    return new Board(values.last(DEVICE), values.last(NAND_BLOCK_SIZE));
  }

  /** Tells whether the chip is known to be of a family. */
  public boolean hasChip(int family) {
    return device.isPresent() && device.get().chip() == family;
  }
}
