package dev.pmtool.formats.esp.flash;

import static java.util.Objects.requireNonNull;

import dev.pmtool.formats.esp.BinaryTable;
import dev.pmtool.formats.esp.Entry;
import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.io.IoErrors;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The flash of a connected chip, reached through esptool. Nothing is run until it is accessed. */
public final class Device implements Flash {
  private static final String WRITE = "write-flash";

  private final EsptoolOptions options;
  private final InputFiles inputs;
  private final Map<String, String> environment;
  private final Consumer<String> output;
  private @Nullable Esptool esptool;

  /** Creates a device; {@code output} takes each line that esptool prints. */
  public Device(
      EsptoolOptions options,
      InputFiles inputs,
      Map<String, String> environment,
      Consumer<String> output) {
    this.options = options;
    this.inputs = inputs;
    this.environment = environment;
    this.output = output;
  }

  @Override
  public Position at() {
    return new Position(options.port().orElse(""), 0, 0);
  }

  @Override
  public byte[] readTable(long offset) {
    try {
      Path file = Files.createTempFile("pm-partition-table", ".bin");
      try {
        run("read-flash", List.of(offset, BinaryTable.LENGTH, file), List.of());
        return inputs.readBytes(file, Position.COMMAND_LINE);
      } finally {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw IoErrors.cannot(
          "use", Path.of(System.getProperty("java.io.tmpdir")), e, Position.COMMAND_LINE);
    }
  }

  @Override
  public void read(Entry partition, Path output) {
    inputs.protectFrom(output);
    Path target = inputs.resolve(output).toAbsolutePath();
    try {
      if (Files.isDirectory(target)) {
        throw new IOException("it is a folder");
      }
      Path folder = requireNonNull(target.getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw IoErrors.cannot("write", output, e, Position.COMMAND_LINE);
    }
    run(
        "read-flash",
        List.of(partition.offset(), partition.size(), asOperand(output)),
        options.readArgs());
  }

  @Override
  public void erase(Entry partition) {
    run("erase-region", List.of(partition.offset(), partition.size()), options.eraseArgs());
  }

  @Override
  public void requireWritable(Path input) {
    try (InputStream in = inputs.open(input, Position.COMMAND_LINE)) {
      if (IntelHex.startsWithRecord(in)) {
        throw new Refusal(
            Diagnostic.error(
                    Code.BAD_VALUE,
                    Position.of(input),
                    "this is an Intel HEX file, which esptool would write at the file's own addresses and not in the partition")
                .hint(
                    "convert it to raw bytes, as with `objcopy -I ihex -O binary --gap-fill 0xff`"));
      }
    } catch (IOException e) {
      throw IoErrors.cannot("read", input, e, Position.COMMAND_LINE);
    }
  }

  @Override
  public void write(Entry partition, Path input) {
    List<Object> operands = List.of(partition.offset(), asOperand(input));
    if (!options.writeArgs().isEmpty()) {
      try {
        esptool().rehearse(options.connectionWords(), WRITE, words(operands, options.writeArgs()));
      } catch (Refusal refusal) {
        throw new Refusal(
            refusal
                .diagnostics()
                .get(0)
                .hint("nothing has been erased; check the options that pm passes on to esptool"));
      }
    }
    erase(partition);
    try {
      run(WRITE, operands, options.writeArgs());
    } catch (Refusal refusal) {
      throw new Refusal(
          refusal
              .diagnostics()
              .get(0)
              .hint(partition.label() + " has been erased, so write it again"));
    }
  }

  /** Keeps esptool from taking a file's name for an option, or for a file of arguments. */
  private static Path asOperand(Path file) {
    String name = file.toString();
    return name.startsWith("-") || name.startsWith("@") ? Path.of(".").resolve(file) : file;
  }

  private void run(String command, List<Object> operands, List<String> items) {
    esptool().run(options.connectionWords(), command, words(operands, items), output);
  }

  private static List<String> words(List<Object> operands, List<String> items) {
    return Stream.concat(
            operands.stream().map(Object::toString), EsptoolOptions.words(items).stream())
        .toList();
  }

  private Esptool esptool() {
    if (esptool == null) {
      boolean windows = File.separatorChar == '\\';
      esptool = new EsptoolFinder(environment, inputs.directory(), windows).find(options.python());
    }
    return esptool;
  }
}
