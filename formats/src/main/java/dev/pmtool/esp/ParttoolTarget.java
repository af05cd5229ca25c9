package dev.pmtool.esp;

import static java.util.Objects.requireNonNull;

import dev.pmtool.formats.esp.Entry;
import dev.pmtool.formats.esp.ExtraSubtype;
import dev.pmtool.formats.esp.Keywords;
import dev.pmtool.formats.esp.TableFiles;
import dev.pmtool.formats.esp.TableSettings;
import dev.pmtool.formats.esp.flash.Device;
import dev.pmtool.formats.esp.flash.EsptoolOptions;
import dev.pmtool.formats.esp.flash.Flash;
import dev.pmtool.formats.esp.flash.FlashDump;
import dev.pmtool.formats.esp.flash.Parttool;
import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.text.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A device, reached through the installed esptool, or a dump of its flash.
 *
 * <p>A target is immutable and holds nothing open. Each operation reads the partition table afresh,
 * and makes all of its checks before it erases anything. Do not run two operations on one flash at
 * once.
 */
public final class ParttoolTarget {
  private final Optional<Path> image;
  private final EsptoolOptions esptool;
  private final Optional<Path> tableFile;
  private final TableSettings settings;
  private final Consumer<String> messages;

  private ParttoolTarget(Builder builder) {
    image = builder.image;
    esptool =
        new EsptoolOptions(
            builder.python,
            builder.port,
            builder.baud,
            builder.commonArgs,
            builder.readArgs,
            builder.writeArgs,
            builder.eraseArgs);
    tableFile = builder.tableFile;
    settings =
        new TableSettings(
            builder.tableOffset,
            builder.bootloaderOffset,
            builder.recoveryOffset,
            new Keywords(builder.extraSubtypes));
    messages = builder.messages;
  }

  /** Starts with a device that esptool finds by itself, whose table is at 0x8000. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Returns the partition, or nothing if none matches.
   *
   * @throws ParttoolException if the table cannot be read
   */
  public Optional<PartitionInfo> getPartitionInfo(PartitionId id) throws ParttoolException {
    return findPartitions(id).stream().findFirst();
  }

  /**
   * Returns every partition that matches, in table order.
   *
   * @throws ParttoolException if the table cannot be read
   */
  public List<PartitionInfo> findPartitions(PartitionId id) throws ParttoolException {
    return run(tool -> tool.find(id.selector())).stream().map(ParttoolTarget::info).toList();
  }

  /**
   * Saves a whole partition in a file.
   *
   * @throws ParttoolException if no partition matches, or the flash or the file cannot be accessed
   */
  public void readPartition(PartitionId id, Path output) throws ParttoolException {
    requireNonNull(output);
    run(tool -> tool.read(id.selector(), output));
  }

  /**
   * Sets a whole partition to 0xFF, even one that is marked {@code readonly}.
   *
   * @throws ParttoolException if no partition matches, or the flash cannot be accessed
   */
  public void erasePartition(PartitionId id) throws ParttoolException {
    run(tool -> tool.erase(id.selector()));
  }

  /**
   * Erases a whole partition, then writes a file at its start.
   *
   * @throws ParttoolException if no partition matches, it is marked {@code readonly}, the file is
   *     unreadable or too big, or the flash cannot be accessed
   */
  public void writePartition(PartitionId id, Path input) throws ParttoolException {
    run(tool -> tool.write(id.selector(), input, false));
  }

  /**
   * Like {@link #writePartition}, but also writes a partition that is marked {@code readonly}.
   *
   * @throws ParttoolException for the other causes that {@link #writePartition} lists
   */
  public void writePartitionIgnoringReadonly(PartitionId id, Path input) throws ParttoolException {
    run(tool -> tool.write(id.selector(), input, true));
  }

  private <T> T run(Function<Parttool, T> operation) throws ParttoolException {
    InputFiles inputs = new InputFiles(Path.of(""));
    Map<String, String> environment = System.getenv();
    Flash flash =
        image.isPresent()
            ? new FlashDump(image.get(), inputs)
            : new Device(esptool, inputs, environment, messages);
    Log log = new Log();
    try {
      T result =
          operation.apply(
              new Parttool(flash, tableFile, new TableFiles(inputs, settings, environment, log)));
      log.diagnostics().forEach(warning -> messages.accept(Words.printable(warning.toString())));
      return result;
    } catch (Refusal refusal) {
      log.report(refusal);
      throw new ParttoolException(describe(log.diagnostics()), refusal);
    }
  }

  private static String describe(List<Diagnostic> diagnostics) {
    StringJoiner text = new StringJoiner("\n");
    for (Diagnostic diagnostic : diagnostics) {
      text.add(Words.printable(diagnostic.toString()));
      diagnostic.notes().forEach(note -> text.add("  note: " + Words.printable(note.message())));
      diagnostic.hints().forEach(hint -> text.add("  help: " + Words.printable(hint)));
    }
    return text.toString();
  }

  private static PartitionInfo info(Entry entry) {
    return new PartitionInfo(
        entry.name(),
        entry.type(),
        entry.subtype(),
        entry.offset(),
        entry.size(),
        entry.flags().encrypted(),
        entry.flags().readonly());
  }

  /**
   * Collects a target's settings. Each method but {@link #python} and {@link #messages} stands for
   * a flag of {@code pm esp parttool}, and a malformed value is an {@link
   * IllegalArgumentException}.
   */
  public static final class Builder {
    private Optional<Path> image = Optional.empty();
    private Optional<Path> python = Optional.empty();
    private Optional<String> port = Optional.empty();
    private Optional<Long> baud = Optional.empty();
    private List<String> commonArgs = List.of();
    private List<String> readArgs = List.of();
    private List<String> writeArgs = List.of();
    private List<String> eraseArgs = List.of();
    private Optional<Path> tableFile = Optional.empty();
    private long tableOffset = TableSettings.DEFAULT_TABLE_OFFSET;
    private OptionalLong bootloaderOffset = OptionalLong.empty();
    private OptionalLong recoveryOffset = OptionalLong.empty();
    private List<ExtraSubtype> extraSubtypes = List.of();
    private Consumer<String> messages = line -> System.err.println(line);

    private Builder() {}

    /** Works on a file whose byte N is flash address N, and changes it in place. */
    public Builder image(Path file) {
      image = Optional.of(file);
      return this;
    }

    /** Names the device's serial port. */
    public Builder port(String name) {
      port = Optional.of(name);
      return this;
    }

    /** Sets the port's speed. */
    public Builder baud(int rate) {
      baud = Optional.of(unsigned(rate));
      return this;
    }

    /**
     * Names the Python that has esptool. The default is the one in {@code IDF_PYTHON_ENV_PATH}, or
     * else the first on the PATH of {@code python3 -m esptool}, {@code esptool} and {@code
     * esptool.py}.
     */
    public Builder python(Path interpreter) {
      python = Optional.of(interpreter);
      return this;
    }

    /** Sets options for every esptool command, each {@code key=value} or {@code key}. */
    public Builder esptoolArgs(String... items) {
      commonArgs = List.of(items);
      return this;
    }

    /** Like {@link #esptoolArgs}, for reading a partition. */
    public Builder esptoolReadArgs(String... items) {
      readArgs = List.of(items);
      return this;
    }

    /** Like {@link #esptoolArgs}, for writing a partition. */
    public Builder esptoolWriteArgs(String... items) {
      writeArgs = List.of(items);
      return this;
    }

    /** Like {@link #esptoolArgs}, for erasing a partition. */
    public Builder esptoolEraseArgs(String... items) {
      eraseArgs = List.of(items);
      return this;
    }

    /** Goes by a CSV or binary table in a file, not by the table in the flash. */
    public Builder partitionTableFile(Path file) {
      tableFile = Optional.of(file);
      return this;
    }

    /** Says where the table lies in flash. */
    public Builder partitionTableOffset(long offset) {
      tableOffset = unsigned(offset);
      return this;
    }

    /** Says where the bootloader lies, for the CSV rows of type {@code bootloader}. */
    public Builder primaryBootloaderOffset(long offset) {
      bootloaderOffset = OptionalLong.of(unsigned(offset));
      return this;
    }

    /** Says where the recovery bootloader lies, for its CSV row. */
    public Builder recoveryBootloaderOffset(long offset) {
      recoveryOffset = OptionalLong.of(unsigned(offset));
      return this;
    }

    /** Sets more subtype keywords, each {@code type,name,value} with the value in hex. */
    public Builder extraPartitionSubtypes(String... definitions) {
      extraSubtypes = Stream.of(definitions).map(ExtraSubtype::parse).toList();
      return this;
    }

    /** Sends warnings and esptool's output here, a line at a time, instead of to stderr. */
    public Builder messages(Consumer<String> receiver) {
      messages = requireNonNull(receiver);
      return this;
    }

    /**
     * Returns the target, without touching the flash.
     *
     * @throws IllegalArgumentException if settings conflict, as an image and a port do
     */
    public ParttoolTarget build() {
      if (image.isPresent() && port.isPresent()) {
        throw new IllegalArgumentException("a target has an image or a port, not both");
      }
      try {
        return new ParttoolTarget(this);
      } catch (Refusal refusal) {
        throw new IllegalArgumentException(refusal.diagnostics().get(0).message(), refusal);
      }
    }

    private static long unsigned(long value) {
      if (value < 0 || value > Entry.MAX_VALUE) {
        throw new IllegalArgumentException(value + " is not an unsigned 32-bit number");
      }
      return value;
    }
  }
}
