package dev.pmtool.formats.esp;

import dev.pmtool.formats.json.JsonNode;
import dev.pmtool.formats.json.JsonReader;
import dev.pmtool.formats.spi.Context;
import dev.pmtool.formats.spi.CoreLayout;
import dev.pmtool.formats.spi.ImageFile;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.layout.EspRows;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the build folder of an ESP-IDF project: its table, its settings and its binaries. */
final class IdfBuild {
  /** What {@code idf.py flash} writes, and where. The {@code linux} target has no such file. */
  static final String FLASHER_ARGS = "flasher_args.json";

  static final String TABLE = "partition_table/partition-table.bin";

  private static final String SDKCONFIG = "config/sdkconfig.json";

  private final Path folder;
  private final Context context;
  private final Optional<JsonNode> flasher;
  private final Optional<JsonNode> config;

  IdfBuild(Path folder, Context context) {
    this.folder = folder;
    this.context = context;
    this.flasher = json(FLASHER_ARGS);
    this.config = json(SDKCONFIG);
  }

  /**
   * Returns the table, with a partition for the bootloader and one for the table itself.
   *
   * @throws Refusal if the table has not been built, or a file is malformed
   */
  CoreLayout read() {
    Optional<JsonNode> flashed =
        field(flasher, "partition-table").or(() -> field(flasher, "partition_table"));
    Path file = flashed.map(table -> path(table.required("file"))).orElse(folder.resolve(TABLE));
    if (!context.inputs().exists(file)) {
      throw new Refusal(
          Diagnostic.error(
                  Code.MISSING, Position.of(file), "the partition table has not been built")
              .hint("run `idf.py partition-table`, or `idf.py build`"));
    }
    byte[] bytes = context.inputs().readBytes(file, Position.COMMAND_LINE);
    List<Entry> table =
        BinaryTable.read(bytes, BinaryTable.Checksum.MD5, Position.of(file), 0, context.log());
    Layout layout = context.withStatedFlash(EspLayouts.of(table, file));
    Optional<JsonNode> size = flashSize();
    if (size.isPresent() && layout.regions().get(0).inferred()) {
      layout = EspLayouts.withFlashSize(layout, FlashSize.OPTION.parse(size.get().text()));
    }
    layout = withBootArea(layout, tableOffset(flashed), Position.of(file));
    return CoreLayout.main(layout, context.purpose().isInspection() ? binaries(layout) : List.of());
  }

  private long tableOffset(Optional<JsonNode> flashed) {
    return context
        .options()
        .last(TableOptions.OFFSET)
        .or(() -> flashed.map(IdfBuild::offsetOf))
        .or(() -> field(config, "PARTITION_TABLE_OFFSET").map(IdfBuild::configuredOffset))
        .orElse(TableSettings.DEFAULT_TABLE_OFFSET);
  }

  /** The flasher may have been told to detect the size; the configuration still has one. */
  private Optional<JsonNode> flashSize() {
    List<String> sizes = FlashSize.OPTION.choices();
    return field(field(flasher, "flash_settings"), "flash_size")
        .filter(size -> sizes.contains(size.text()))
        .or(() -> field(config, "ESPTOOLPY_FLASHSIZE").filter(size -> sizes.contains(size.text())));
  }

  private Layout withBootArea(Layout layout, long tableOffset, Position at) {
    List<Partition> area = new ArrayList<>();
    field(flasher, "bootloader")
        .map(IdfBuild::offsetOf)
        .filter(offset -> offset < tableOffset)
        .ifPresent(
            offset ->
                area.add(
                    EspParams.noRow("bootloader", Region.FLASH, offset, tableOffset - offset, at)));
    area.add(EspParams.noRow(EspRows.TABLE_SECTOR, Region.FLASH, tableOffset, Entry.SECTOR, at));
    // A table may have rows of its own for these.
    area.removeIf(
        added ->
            layout.partitions().stream()
                .anyMatch(row -> row.name().equals(added.name()) || row.coincidesWith(added)));
    area.addAll(layout.partitions());
    return layout.withPartitions(area);
  }

  private List<ImageFile> binaries(Layout layout) {
    List<ImageFile> images = new ArrayList<>();
    Map<String, JsonNode> files =
        field(flasher, "flash_files").map(JsonNode::fields).orElse(Map.of());
    for (Map.Entry<String, JsonNode> entry : files.entrySet()) {
      long offset = offset(entry.getKey(), entry.getValue());
      Path file = path(entry.getValue());
      Optional<Partition> home =
          layout.partitions().stream()
              .filter(partition -> partition.address() == offset && partition.size() > 0)
              .findFirst();
      if (!context.inputs().exists(file)) {
        warn(file, "this binary has not been built, so its size is unknown");
      } else if (home.isEmpty()) {
        warn(
            file, "this binary is flashed to " + Bytes.hex(offset) + ", where no partition starts");
      } else {
        images.add(new ImageFile(file, home.get().name()));
      }
    }
    return images;
  }

  private void warn(Path file, String message) {
    context.log().warning(Code.MISSING, Position.of(file), message);
  }

  private Optional<JsonNode> json(String name) {
    Path file = folder.resolve(name);
    return context.inputs().exists(file)
        ? Optional.of(
            JsonReader.read(
                context.inputs().read(file, Position.COMMAND_LINE),
                Severity.WARNING,
                context.log()))
        : Optional.empty();
  }

  private Path path(JsonNode name) {
    try {
      return folder.resolve(name.text());
    } catch (InvalidPathException e) {
      throw name.mustBe("the path of a file");
    }
  }

  private static Optional<JsonNode> field(Optional<JsonNode> object, String key) {
    return object.flatMap(node -> node.optional(key));
  }

  private static long offsetOf(JsonNode binary) {
    JsonNode offset = binary.required("offset");
    return offset(offset.text(), offset);
  }

  private static long configuredOffset(JsonNode number) {
    return offset(Long.toString(number.integer()), number);
  }

  private static long offset(String text, JsonNode where) {
    try {
      return TableOptions.OFFSET.parse(text);
    } catch (IllegalArgumentException e) {
      throw new Refusal(Code.BAD_VALUE, where.at(), String.valueOf(e.getMessage()));
    }
  }
}
