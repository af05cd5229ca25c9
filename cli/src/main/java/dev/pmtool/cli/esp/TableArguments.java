package dev.pmtool.cli.esp;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.FormatOptions;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.formats.esp.TableFiles;
import dev.pmtool.formats.esp.TableOptions;
import dev.pmtool.formats.esp.TableSettings;

/** Where a project keeps its ESP-IDF table, under the option names of ESP-IDF's own scripts. */
final class TableArguments {
  /** A number as a table spells it, less the K and M. */
  static final Converter<Long> NUMBER = FormatOptions.converter(TableOptions.OFFSET);

  private final Argument<Long> tableOffset;
  private final FormatOptions options;

  /** Declares the options. ESP-IDF's scripts differ in the names of the table's offset. */
  TableArguments(Syntax syntax, String tableOffsetNames) {
    options = new FormatOptions(syntax);
    tableOffset = options.declare(TableOptions.OFFSET, tableOffsetNames);
    options.declare(TableOptions.OTHERS);
  }

  TableSettings settings() {
    return TableOptions.settings(tableOffset.optional(), options);
  }

  /** Returns a reader of tables for one run. */
  TableFiles files(Invocation invocation) {
    return new TableFiles(
        invocation.inputs(), settings(), invocation.host().environment(), invocation.log());
  }
}
