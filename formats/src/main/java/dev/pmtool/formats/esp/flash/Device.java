package dev.pmtool.formats.esp.flash;

import static java.util.Objects.requireNonNull;

import dev.pmtool.formats.esp.BinaryTable;
import dev.pmtool.formats.esp.Entry;
import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.io.IoErrors;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The flash of a connected chip, reached through esptool. Nothing is run until it is accessed. */
public final class Device implements Flash {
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
  public void write(Entry partition, Path input) {
    erase(partition);
    try {
      run("write-flash", List.of(partition.offset(), asOperand(input)), options.writeArgs());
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
    if (esptool == null) {
      Path directory = inputs.directory();
      Path python = options.python().orElseGet(() -> Python.find(environment, directory));
      esptool = new Esptool(python, directory, environment);
    }
    List<String> arguments =
        Stream.concat(operands.stream().map(Object::toString), EsptoolOptions.words(items).stream())
            .toList();
    esptool.run(options.connectionWords(), command, arguments, output);
  }
}
