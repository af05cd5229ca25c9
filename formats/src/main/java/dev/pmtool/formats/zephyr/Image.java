package dev.pmtool.formats.zephyr;

import dev.pmtool.formats.dts.memory.MemoryFacts;
import dev.pmtool.formats.dts.syntax.Devicetree;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.spi.ImageFile;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.layout.SdkNames;
import dev.pmtool.model.source.Position;
import dev.pmtool.preprocessor.Macros;
import dev.pmtool.preprocessor.Options;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One program of a build, such as MCUboot or the application. Its files are read when needed. */
public final class Image {
  private final String name;
  private final Path output;
  private final InputFiles inputs;
  private @Nullable DotConfig config;
  private @Nullable List<Macros> macros;
  private @Nullable Devicetree tree;

  /** Takes the image's own build folder, which has a {@code zephyr} folder in it. */
  Image(String name, Path folder, InputFiles inputs) {
    this.name = name;
    this.output = folder.resolve("zephyr");
    this.inputs = inputs;
  }

  /** Returns what sysbuild calls it. The application is named after its source folder. */
  public String name() {
    return name;
  }

  /** Returns the path of one of its outputs, such as {@code zephyr.hex}. */
  Path file(String fileName) {
    return output.resolve(fileName);
  }

  Path treeFile() {
    return file("zephyr.dts");
  }

  public DotConfig config() {
    if (config == null) {
      config = new DotConfig(file(".config"), inputs);
    }
    return config;
  }

  /** Returns its Kconfig values as a rule file sees them; none if it has no {@code .config}. */
  List<Macros> macros(Log log) {
    if (macros == null) {
      macros = DotConfig.macros(file(".config"), inputs, log);
    }
    return macros;
  }

  /**
   * Returns the devicetree that it was built with.
   *
   * @throws Refusal if that is missing or malformed
   */
  public Devicetree tree(Log log) {
    if (tree == null) {
      tree =
          Devicetree.read(
              inputs.read(treeFile(), Position.of(treeFile())), Options.NONE, inputs, log);
    }
    return tree;
  }

  public boolean isMcuboot() {
    return name.equals(SdkNames.MCUBOOT) || config().isOn("CONFIG_MCUBOOT");
  }

  boolean isBootloader() {
    return isMcuboot() || config().isOn("CONFIG_IS_SECURE_BOOTLOADER");
  }

  /** Returns the partition that its {@code zephyr,code-partition} names, if that has a label. */
  Optional<Partition> codePartition(Layout layout, Log log) {
    DtNode node = tree(log).chosen(MemoryFacts.CHOSEN_CODE);
    return node == null || node.labels().isEmpty()
        ? Optional.empty()
        : layout.partitionsCalled(node.labels().get(0)).stream().findFirst();
  }

  /**
   * Returns the file that is flashed, if it has been built. A signed binary is best, since it is
   * what an update must fit into the slot.
   *
   * @param start the partition in which the image starts, if that is known
   */
  Optional<ImageFile> flashedFile(Optional<Partition> start, Layout layout) {
    Optional<Partition> slot =
        start.flatMap(
            code ->
                layout.partitionsIn(layout.regionOf(code)).stream()
                    .filter(outer -> outer.role().is(Role.Kind.SLOT) && outer.covers(code))
                    .findFirst());
    return binary("zephyr.signed.bin", slot.filter(whole -> whole.role().pair() != null))
        .or(() -> hex("zephyr.signed.hex"))
        .or(() -> hex("tfm_merged.hex"))
        .or(() -> hex("zephyr.hex"))
        .or(() -> binary("zephyr.bin", start));
  }

  private Optional<ImageFile> binary(String fileName, Optional<Partition> partition) {
    return partition
        .filter(known -> inputs.exists(file(fileName)))
        .map(known -> new ImageFile(file(fileName), known.name()));
  }

  private Optional<ImageFile> hex(String fileName) {
    return inputs.exists(file(fileName))
        ? Optional.of(new ImageFile(file(fileName), null))
        : Optional.empty();
  }
}
