package dev.pmtool.formats.layout;

import dev.pmtool.formats.dts.syntax.Devicetree;
import dev.pmtool.formats.esp.BinaryTable;
import dev.pmtool.formats.esp.EspLayouts;
import dev.pmtool.formats.esp.TableFiles;
import dev.pmtool.formats.esp.TableSettings;
import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.json.LayoutJsonReader;
import dev.pmtool.formats.sifli.SifliLayouts;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Region;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.preprocessor.Options;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a layout file of any format, and loads only the reader that it needs. */
public final class LayoutReader {
  /**
   * What some formats need besides their file.
   *
   * @param regions those that the user stated, if any
   * @param preprocessor the include folders and macros of a devicetree
   * @param environment the variables of an ESP-IDF table
   */
  public record Settings(
      List<Region> regions,
      Options preprocessor,
      TableSettings esp,
      Map<String, String> environment) {
    public Settings {
      regions = List.copyOf(regions);
      environment = Map.copyOf(environment);
    }
  }

  /**
   * What becomes of a devicetree's areas of RAM and UICR. They are no partitions there, but they
   * stand for some of Partition Manager's.
   */
  public enum Areas {
    IGNORED,
    /** Left out, and listed in a warning. */
    REPORTED,
    /** Read as partitions, for a comparison. The file must then place every partition. */
    INCLUDED
  }

  private final Settings settings;
  private final InputFiles inputs;
  private final Log log;

  public LayoutReader(Settings settings, InputFiles inputs, Log log) {
    this.settings = settings;
    this.inputs = inputs;
    this.log = log;
  }

  /**
   * Returns a file's layout.
   *
   * @throws Refusal if the file cannot be read, is no layout, or is malformed
   */
  public Layout read(Path path, Areas areas) {
    // The file may be a pipe, which can be read only once.
    byte[] bytes = inputs.readBytes(path, Position.COMMAND_LINE);
    if (BinaryTable.isBinary(bytes)) {
      return espTable(path, bytes);
    }
    SourceFile file = inputs.decode(path, bytes);
    return switch (FormatDetector.detect(file)) {
      case PARTITION_MANAGER -> PartitionManagerLayout.read(file, settings.regions(), inputs, log);
      case DEVICETREE -> devicetree(file, areas);
      case ESP -> espTable(path, bytes);
      case SIFLI -> SifliLayouts.read(file, log);
      case JSON -> LayoutJsonReader.read(file, log);
    };
  }

  private Layout espTable(Path path, byte[] bytes) {
    TableFiles tables = new TableFiles(inputs, settings.esp(), settings.environment(), log);
    return withStatedFlash(
        EspLayouts.of(tables.parse(path, bytes, BinaryTable.Checksum.MD5), path));
  }

  private Layout devicetree(SourceFile file, Areas areas) {
    Devicetree tree = Devicetree.read(file, settings.preprocessor(), inputs, log);
    return withStatedFlash(DevicetreeAreas.layoutOf(tree, areas, Position.of(file.path()), log));
  }

  /** Neither an overlay nor an ESP-IDF table says how large flash is, but the user may have. */
  private Layout withStatedFlash(Layout layout) {
    Optional<Region> stated = new Layout(settings.regions(), List.of()).region(Region.FLASH);
    if (stated.isEmpty()) {
      return layout;
    }
    List<Region> regions = new ArrayList<>(layout.regions());
    List<Region> onChip = regions.stream().filter(Region::isOnChipFlash).toList();
    if (onChip.size() == 1 && onChip.get(0).inferred()) {
      Region flash = onChip.get(0);
      long page = flash.eraseSize() > 0 ? flash.eraseSize() : stated.get().eraseSize();
      regions.set(
          regions.indexOf(flash),
          Region.of(flash.name(), flash.base(), stated.get().size(), flash.at())
              .withEraseSize(page));
    }
    return new Layout(regions, layout.partitions());
  }
}
