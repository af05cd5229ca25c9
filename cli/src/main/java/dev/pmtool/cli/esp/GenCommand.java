package dev.pmtool.cli.esp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Command;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Flag;
import dev.pmtool.cli.shell.FormatOptions;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.formats.esp.BinaryTable;
import dev.pmtool.formats.esp.BinaryTable.Checksum;
import dev.pmtool.formats.esp.CsvWriter;
import dev.pmtool.formats.esp.Entry;
import dev.pmtool.formats.esp.FlashSize;
import dev.pmtool.formats.esp.TableFiles;
import dev.pmtool.formats.esp.TableRules;
import dev.pmtool.formats.esp.TableRules.SecureBoot;
import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.io.OutputFiles;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Words;
import java.nio.file.Path;
import java.util.List;

/** {@code pm esp gen}, which replaces {@code gen_esp32part.py}. */
public final class GenCommand implements Command {
  private static final String STANDARD_STREAM = "-";
  private static final String ANY_SIZE = "";

  private final Syntax syntax =
      new Syntax(
              "Converts an ESP-IDF partition table from CSV to binary, or from binary to CSV, and verifies it.")
          .example("pm esp gen --flash-size 4MB partitions.csv build/partition-table.bin")
          .example("pm esp gen build/partition-table.bin");
  private final Argument<Path> input =
      syntax.parameter(
          "INPUT", Converter.PATH, "A CSV or binary table, told apart by content; - for stdin.");
  private final Argument<Path> output =
      syntax.optionalParameter(
          "OUTPUT", Converter.PATH, "Where to write the other form (default: stdout).");
  private final TableArguments tableArguments = new TableArguments(syntax, "-o --offset");
  private final Argument<Long> flashSize =
      syntax.optionWithImpliedValue(
          "--flash-size",
          "SIZE",
          new ToFlashSize(),
          ANY_SIZE,
          "Refuse a table that needs more flash: 1MB, 2MB, 4MB and so on to 128MB.");
  private final Argument<SecureBoot> secure =
      syntax.optionWithImpliedValue(
          "--secure",
          "VERSION",
          Converter.oneOf(SecureBoot.values()),
          "v1",
          "Secure boot: v1 (if no version is given) needs app sizes in steps of 64 KiB; v2 does not.");
  private final Flag disableMd5 =
      syntax.flag("--disable-md5sum", "Write no MD5 record, and accept none.");
  private final Flag noVerify =
      syntax.flag("--no-verify", "Skip the checks on alignment, sizes, names and flags.");
  private final Flag quiet = syntax.flag("-q --quiet", "Print only warnings and errors.");

  public GenCommand() {
    syntax.flag("-v --verify", "Accepted for old scripts; verifying is the default.");
  }

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public void run(Invocation invocation) {
    TableFiles files = tableArguments.files(invocation);
    Checksum checksum = disableMd5.isSet() ? Checksum.NONE : Checksum.MD5;
    boolean piped = isStandardStream(input);
    Path source = piped ? Path.of("stdin") : input.value();
    byte[] bytes =
        piped
            ? InputFiles.readAll(invocation.host().in(), source, Position.COMMAND_LINE)
            : invocation.inputs().readBytes(source, Position.COMMAND_LINE);
    List<Entry> table = files.parse(source, bytes, checksum);

    TableRules rules = new TableRules(table, files.settings(), invocation.log());
    if (!noVerify.isSet()) {
      rules.verify(secure.optional());
    }
    if (flashSize.isGiven()) {
      rules.fitsFlash(flashSize.value());
    }

    if (BinaryTable.isBinary(bytes)) {
      String csv = CsvWriter.write(table, files.settings().keywords(), invocation.log());
      String text = isStandardStream(output) ? invocation.shownLines(csv) : csv;
      emit(invocation, text.getBytes(UTF_8), table.size());
    } else {
      emit(invocation, BinaryTable.write(table, checksum), table.size());
    }
  }

  private void emit(Invocation invocation, byte[] result, int partitions) {
    invocation.log().stopOnErrors();
    if (isStandardStream(output)) {
      invocation.print(result);
      return;
    }
    invocation.write(new OutputFiles().add(output.value(), result));
    if (!quiet.isSet()) {
      invocation.progress(output.value() + ": " + Words.count(partitions, "partition"));
    }
  }

  private static boolean isStandardStream(Argument<Path> file) {
    return !file.isGiven() || file.value().toString().equals(STANDARD_STREAM);
  }

  private static final class ToFlashSize implements Converter<Long> {
    @Override
    public Long convert(String text) {
      return text.equals(ANY_SIZE)
          ? Long.MAX_VALUE
          : FormatOptions.converter(FlashSize.OPTION).convert(text);
    }
  }
}
