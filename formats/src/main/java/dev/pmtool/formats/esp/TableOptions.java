package dev.pmtool.formats.esp;

import dev.pmtool.formats.spi.Option;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** The options that say where a project keeps its table, which every reader of one needs. */
public final class TableOptions {
  public static final Option<Long> OFFSET =
      new Address(
          "--partition-table-offset", "Where the ESP-IDF table lies in flash (default 0x8000).");
  private static final Option<Long> BOOTLOADER =
      new Address(
          TableSettings.BOOTLOADER_FLAG,
          "Where the bootloader lies, for CSV rows of type bootloader.");
  private static final Option<Long> RECOVERY =
      new Address(
          TableSettings.RECOVERY_FLAG, "Where the recovery bootloader lies, for its CSV row.");
  private static final Option<ExtraSubtype> SUBTYPES =
      new Option<>(
          "--extra-partition-subtypes",
          "E",
          "More subtype keywords, each TYPE,NAME,HEX. The list ends at the next flag or at --.") {
        @Override
        public ExtraSubtype parse(String text) {
          return ExtraSubtype.parse(text);
        }

        @Override
        public boolean takesList() {
          return true;
        }
      };

  public static final List<Option<?>> OTHERS = List.of(BOOTLOADER, RECOVERY, SUBTYPES);
  static final List<Option<?>> ALL =
      List.of(FlashSize.OPTION, OFFSET, BOOTLOADER, RECOVERY, SUBTYPES);

  static final Option<Boolean> CUSTOM_BOOTLOADER =
      Option.flag(
          "--custom-bootloader",
          "Only warn of an ESP-IDF table whose apps ESP-IDF's own bootloader could not choose from.");
  static final Option<Boolean> ARDUINO =
      Option.flag(
          "--arduino",
          "Check an ESP-IDF table against the addresses that Arduino uploads to (default: if a .ino file lies beside it).");

  private TableOptions() {}

  static TableSettings settings(Option.Values values) {
    return settings(values.last(OFFSET), values);
  }

  /** Returns the settings, for a command that has its own name for {@link #OFFSET}. */
  public static TableSettings settings(Optional<Long> tableOffset, Option.Values values) {
    return new TableSettings(
        tableOffset.orElse(TableSettings.DEFAULT_TABLE_OFFSET),
        optional(values.last(BOOTLOADER)),
        optional(values.last(RECOVERY)),
        new Keywords(values.all(SUBTYPES)));
  }

  private static OptionalLong optional(Optional<Long> value) {
    return value.isPresent() ? OptionalLong.of(value.get()) : OptionalLong.empty();
  }

  /** A number as a table spells it, less the K and M. */
  private static final class Address extends Option<Long> {
    Address(String name, String help) {
      super(name, "N", help);
    }

    @Override
    public Long parse(String text) {
      long number = Fields.integer(text).orElse(-1);
      if (number < 0 || number > Entry.MAX_VALUE) {
        throw new IllegalArgumentException(
            "`" + text + "` is not a 32-bit number such as 0x8000 or 32768");
      }
      return number;
    }
  }
}
