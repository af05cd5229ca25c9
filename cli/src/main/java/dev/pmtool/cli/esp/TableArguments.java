package dev.pmtool.cli.esp;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.cli.shell.UsageException;
import dev.pmtool.formats.esp.Entry;
import dev.pmtool.formats.esp.ExtraSubtype;
import dev.pmtool.formats.esp.Fields;
import dev.pmtool.formats.esp.Keywords;
import dev.pmtool.formats.esp.TableFiles;
import dev.pmtool.formats.esp.TableSettings;
import java.util.OptionalLong;

/** The flags that say where a project keeps its ESP-IDF table, which every reader of one needs. */
public final class TableArguments {
  /** A number as a table spells it, less the K and M. */
  static final Converter<Long> NUMBER = new ToNumber();

  private final Argument<Long> tableOffset;
  private final Argument<Long> bootloaderOffset;
  private final Argument<Long> recoveryOffset;
  private final Argument<ExtraSubtype> extraSubtypes;

  /** Declares the flags. ESP-IDF's scripts differ in the names of the table's offset. */
  public TableArguments(Syntax syntax, String tableOffsetNames) {
    tableOffset =
        syntax.option(
            tableOffsetNames,
            "N",
            NUMBER,
            "Where the ESP-IDF table lies in flash (default 0x8000).");
    bootloaderOffset =
        syntax.option(
            TableSettings.BOOTLOADER_FLAG,
            "N",
            NUMBER,
            "Where the bootloader lies, for CSV rows of type bootloader.");
    recoveryOffset =
        syntax.option(
            TableSettings.RECOVERY_FLAG,
            "N",
            NUMBER,
            "Where the recovery bootloader lies, for its CSV row.");
    extraSubtypes =
        syntax.listOption(
            "--extra-partition-subtypes",
            "E",
            new ToExtraSubtype(),
            "More subtype keywords, each TYPE,NAME,HEX. The list ends at the next flag or at --.");
  }

  public TableSettings settings() {
    return new TableSettings(
        tableOffset.optional().orElse(TableSettings.DEFAULT_TABLE_OFFSET),
        optional(bootloaderOffset),
        optional(recoveryOffset),
        new Keywords(extraSubtypes.values()));
  }

  /** Returns a reader of tables for one run. */
  public TableFiles files(Invocation invocation) {
    return new TableFiles(
        invocation.inputs(), settings(), invocation.host().environment(), invocation.log());
  }

  private static OptionalLong optional(Argument<Long> argument) {
    return argument.isGiven() ? OptionalLong.of(argument.value()) : OptionalLong.empty();
  }

  private static final class ToNumber implements Converter<Long> {
    @Override
    public Long convert(String text) {
      long number = Fields.integer(text).orElse(-1);
      if (number < 0 || number > Entry.MAX_VALUE) {
        throw new UsageException("`" + text + "` is not a 32-bit number such as 0x8000 or 32768");
      }
      return number;
    }
  }

  private static final class ToExtraSubtype implements Converter<ExtraSubtype> {
    @Override
    public ExtraSubtype convert(String text) {
      try {
        return ExtraSubtype.parse(text);
      } catch (IllegalArgumentException e) {
        throw new UsageException(String.valueOf(e.getMessage()));
      }
    }
  }
}
