package dev.pmtool.cli.sifli;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.FormatOptions;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.cli.shell.UsageException;
import dev.pmtool.formats.sifli.Board;
import dev.pmtool.formats.sifli.Device;
import dev.pmtool.formats.sifli.Generator;
import dev.pmtool.formats.sifli.JsonGenerator;
import dev.pmtool.formats.sifli.Sdk;
import dev.pmtool.formats.sifli.v3.TableOptions;
import dev.pmtool.formats.sifli.v3.YamlGenerator;
import dev.pmtool.formats.spi.Option;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** The table, what completes it, and the output file, which every SiFli command takes. */
final class TableArguments {
  private final Argument<Path> table;
  private final Argument<Path> output;
  private final Argument<Sdk> sdk;
  private final FormatOptions options;

  TableArguments(Syntax syntax, String deviceIsNeeded) {
    table =
        syntax.parameter(
            "PTAB", Converter.PATH, "The table: ptab.json (version 1 or 2), or ptab.yaml (3).");
    output = syntax.option("-o --output", "FILE", Converter.PATH, "The file to write (required).");
    syntax.option(
        Board.DEVICE.name(),
        Board.DEVICE.label(),
        FormatOptions.converter(Board.DEVICE),
        "The board's JLINK_DEVICE: " + Device.NAMES + ". Needed " + deviceIsNeeded + ".");
    sdk =
        syntax.option(
            "--sdk",
            "2.4|2.5",
            TableArguments::toSdk,
            "The SDK release whose run addresses ftab.c holds (default: 2.4, but 2.5 for a 57).");
    options = new FormatOptions(syntax).declare(Board.OPTIONS).declare(TableOptions.ALL);
  }

  private static Sdk toSdk(String release) {
    return switch (release) {
      case "2.4" -> Sdk.V2_4;
      case "2.5" -> Sdk.V2_5;
      default -> throw new UsageException("`" + release + "` is not 2.4 or 2.5");
    };
  }

  Optional<Device> device() {
    return options.last(Board.DEVICE);
  }

  Path output() {
    return output.value();
  }

  /** Reads the table, whose version its file name tells. */
  Generator read(Invocation invocation) {
    if (!output.isGiven()) {
      throw new UsageException("-o is required");
    }
    Board board = Board.of(options);
    if (sdk.optional().orElse(Sdk.V2_5) == Sdk.V2_4 && (isVersion3() || board.hasChip(57))) {
      String subject = isVersion3() ? "version 3 tables" : "57 chips";
      throw new UsageException("--sdk 2.4 has no " + subject + "; they came with 2.5");
    }
    Log log = invocation.log();
    TableOptions extras = TableOptions.of(options);
    if (isVersion3()) {
      return new YamlGenerator(table.value(), extras, device(), invocation.inputs(), log);
    }
    if (!extras.overlays().isEmpty()) {
      throw new Refusal(
          Code.CONFLICT,
          Position.of(extras.overlays().get(0)),
          "an overlay needs a version 3 table, and `" + table.value() + "` is none");
    }
    for (Option<?> option : TableOptions.ALL) {
      if (!options.all(option).isEmpty()) {
        warnUnlessVersion3(option.name(), log);
      }
    }
    return new JsonGenerator(table.value(), board, sdk.optional(), invocation.inputs(), log);
  }

  /** Warns of an option that was given in vain, as only a version 3 table uses it. */
  void warnUnlessVersion3(String option, Log log) {
    if (!isVersion3()) {
      log.warning(Code.IGNORED, Position.COMMAND_LINE, option + " has no effect on a ptab.json");
    }
  }

  private boolean isVersion3() {
    String name = table.value().toString().toLowerCase(Locale.ROOT);
    return name.endsWith(".yaml") || name.endsWith(".yml");
  }
}
