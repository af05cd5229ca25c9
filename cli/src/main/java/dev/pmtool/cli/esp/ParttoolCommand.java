package dev.pmtool.cli.esp;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Command;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Flag;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.cli.shell.UsageException;
import dev.pmtool.formats.esp.Entry;
import dev.pmtool.formats.esp.flash.Flash;
import dev.pmtool.formats.esp.flash.Parttool;
import dev.pmtool.formats.esp.flash.Selector;
import dev.pmtool.model.text.Bytes;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;

/** {@code pm esp parttool}, which replaces {@code parttool.py}. */
public final class ParttoolCommand implements Command {
  private static final String INFO = "get_partition_info";
  private static final String READ = "read_partition";
  private static final String WRITE = "write_partition";
  private static final String ERASE = "erase_partition";
  private static final List<String> OPERATIONS = List.of(INFO, READ, WRITE, ERASE);

  private final Syntax syntax =
      new Syntax(
              "Works on one partition of a flash dump, or of a device through your esptool.",
              "  get_partition_info [--info FIELD...]   print its fields, or nothing if there is none",
              "  read_partition --output FILE           save all of it",
              "  write_partition --input FILE           erase it, then write FILE at its start",
              "  erase_partition                        erase it",
              "Select the partition with -n, with -t and -s, or with -d.")
          .example("pm esp parttool -f partitions.csv get_partition_info -d --info name offset")
          .example("pm esp parttool --image flash.bin read_partition -n nvs --output nvs.bin")
          .example(
              "pm esp parttool -p /dev/ttyUSB0 write_partition -t data -s fat --input fat.bin");
  private final Argument<String> operation =
      syntax.parameter("OPERATION", Converter.TEXT, "One of the four above.");
  private final SelectorArguments selectorArguments = new SelectorArguments(syntax);
  private final Argument<InfoField> fields =
      syntax.listOption(
          "--info",
          "FIELD",
          Converter.oneOf(InfoField.values()),
          "Any of name, type, subtype, offset, size, encrypted and readonly (default: offset size).");
  private final Flag allMatches =
      syntax.flag("--part_list", "With -t, print the fields of every match.");
  private final Argument<Path> output =
      syntax.option("--output", "FILE", Converter.PATH, "Where to save the partition.");
  private final Argument<Path> input =
      syntax.option("--input", "FILE", Converter.PATH, "What to write to the partition.");
  private final Flag ignoreReadonly =
      syntax.flag("--ignore-readonly", "Write even a partition that is marked readonly.");
  private final FlashArguments flashArguments = new FlashArguments(syntax);
  private final Argument<Path> tableFile =
      syntax.option(
          "-f --partition-table-file",
          "FILE",
          Converter.PATH,
          "Go by this CSV or binary table, not by the one in the flash.");
  private final TableArguments tableArguments =
      new TableArguments(syntax, "-o --partition-table-offset");
  private final Flag quiet = syntax.flag("-q --quiet", "Print only results, warnings and errors.");

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public void run(Invocation invocation) {
    checkOperation();
    Selector selector = selectorArguments.selector();
    Consumer<String> progress = new Progress(invocation, quiet.isSet());
    Flash flash = flashArguments.open(invocation, progress);
    Parttool tool = new Parttool(flash, tableFile.optional(), tableArguments.files(invocation));
    switch (operation.value()) {
      case READ ->
          progress.accept(
              "read " + describe(tool.read(selector, output.value())) + " into " + output.value());
      case WRITE ->
          progress.accept(
              "wrote "
                  + input.value()
                  + " to "
                  + describe(tool.write(selector, input.value(), ignoreReadonly.isSet())));
      case ERASE -> progress.accept("erased " + describe(tool.erase(selector)));
      default -> invocation.print(info(tool.find(selector), selector, invocation));
    }
  }

  /** Refuses the flags of another operation, lest {@code erase_partition --output} lose data. */
  private void checkOperation() {
    if (!OPERATIONS.contains(operation.value())) {
      throw UsageException.notOneOf(operation.value(), OPERATIONS);
    }
    requireOperation(INFO, fields.isGiven() || allMatches.isSet(), "--info and --part_list go");
    requireOperation(READ, output.isGiven(), "--output goes");
    requireOperation(
        WRITE, input.isGiven() || ignoreReadonly.isSet(), "--input and --ignore-readonly go");
  }

  private void requireOperation(String owner, boolean given, String flags) {
    if (given && !operation.value().equals(owner)) {
      throw new UsageException(flags + " with " + owner + ", not " + operation.value());
    }
  }

  private String info(List<Entry> matches, Selector selector, Invocation invocation) {
    if (matches.isEmpty()) {
      return "";
    }
    boolean all = allMatches.isSet() && selector instanceof Selector.ByType;
    List<InfoField> asked =
        fields.isGiven() ? fields.values() : List.of(InfoField.OFFSET, InfoField.SIZE);
    StringJoiner line = new StringJoiner(" ", "", "\n");
    for (Entry entry : all ? matches : matches.subList(0, 1)) {
      for (InfoField field : asked) {
        line.add(invocation.shown(field.of(entry)));
      }
    }
    return line.toString();
  }

  private static String describe(Entry partition) {
    return partition.label() + " (" + Bytes.range(partition.offset(), partition.end()) + ")";
  }

  /** A class, because builds ask for offsets many times and the first lambda is slow to link. */
  private record Progress(Invocation invocation, boolean quiet) implements Consumer<String> {
    @Override
    public void accept(String line) {
      if (!quiet) {
        invocation.progress(line);
      }
    }
  }
}
