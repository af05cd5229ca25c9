package dev.pmtool.cli.esp;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Command;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Flag;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.cli.shell.UsageException;
import dev.pmtool.formats.esp.Entry;
import dev.pmtool.formats.esp.SizeCheck;
import dev.pmtool.formats.esp.TableFiles;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.source.Position;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** {@code pm esp check-sizes}, which replaces {@code check_sizes.py}. */
public final class CheckSizesCommand implements Command {
  private enum Subject {
    BOOTLOADER,
    PARTITION
  }

  private enum Target {
    ESP32,
    ESP32S2
  }

  private final Syntax syntax =
      new Syntax(
              "Checks that a binary fits where it will be flashed.",
              "  bootloader OFFSET FILE                 between OFFSET and the partition table",
              "  partition --type TYPE TABLE FILE       in the partitions of that type",
              "A binary that fits only some of those partitions draws a warning.")
          .example("pm esp check-sizes bootloader 0x1000 build/bootloader.bin")
          .example("pm esp check-sizes partition --type app partitions.csv build/app.bin");
  private final Argument<Subject> subject =
      syntax.parameter("WHAT", Converter.oneOf(Subject.values()), "bootloader or partition.");
  private final Argument<String> place =
      syntax.parameter(
          "OFFSET|TABLE", Converter.TEXT, "The bootloader's offset, or a CSV or binary table.");
  private final Argument<Path> file = syntax.parameter("FILE", Converter.PATH, "The binary.");
  private final Argument<String> type =
      syntax.option(
          "--type", "TYPE", Converter.TEXT, "The partitions' type, as a keyword or a number.");
  private final Argument<String> subtype =
      syntax.option(
          "--subtype",
          "SUBTYPE",
          Converter.TEXT,
          "Their subtype (default: any but tee_0 and tee_1).");
  private final Flag allowFailures =
      syntax.flag("--allow-failures --allow_failures", "Only warn if the binary is too big.");
  private final TableArguments tableArguments = new TableArguments(syntax, "-o --offset");

  public CheckSizesCommand() {
    syntax.option(
        "--target",
        "CHIP",
        Converter.oneOf(Target.values()),
        "esp32 or esp32s2; accepted for old scripts, and has no effect.");
  }

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public void run(Invocation invocation) {
    Optional<String> report =
        subject.value() == Subject.BOOTLOADER
            ? checkBootloader(invocation)
            : checkPartitions(invocation);
    report.ifPresent(invocation::print);
  }

  private Optional<String> checkBootloader(Invocation invocation) {
    if (type.isGiven() || subtype.isGiven()) {
      throw new UsageException("--type and --subtype go with `partition`, not `bootloader`");
    }
    long offset = TableArguments.NUMBER.convert(place.value());
    return check(invocation).bootloader(offset, tableArguments.settings().tableOffset());
  }

  private Optional<String> checkPartitions(Invocation invocation) {
    String wanted = type.value();
    TableFiles files = tableArguments.files(invocation);
    List<Entry> table = files.read(Converter.PATH.convert(place.value()));
    return check(invocation)
        .partitions(table, files.settings().keywords(), wanted, subtype.optional());
  }

  private SizeCheck check(Invocation invocation) {
    long size = invocation.inputs().size(file.value(), Position.COMMAND_LINE);
    Severity ifTooBig = allowFailures.isSet() ? Severity.WARNING : Severity.ERROR;
    return new SizeCheck(file.value(), size, ifTooBig, invocation.log());
  }
}
