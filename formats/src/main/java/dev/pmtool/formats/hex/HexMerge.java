package dev.pmtool.formats.hex;

import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.io.OutputFiles;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.source.Position;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Merges the HEX files that are assigned to a layout's partitions. */
public final class HexMerge {
  private final Layout layout;

  /** From the lowest rank to the highest. */
  private final List<Layer> layers;

  private HexMerge(Layout layout, List<Layer> layers) {
    this.layout = layout;
    this.layers = layers;
  }

  /**
   * Reads and checks the files.
   *
   * @param allowOutside keep data that lies outside its partition, rather than refuse it
   * @throws Refusal with the mistakes of all the files
   */
  public static HexMerge of(
      Layout layout,
      List<Assignment> assignments,
      boolean allowOutside,
      InputFiles inputs,
      Log log) {
    List<Layer> layers = new ArrayList<>();
    for (Assignment assignment : assignments) {
      try {
        Partition partition = find(assignment, layout);
        HexImage image = ImageReader.read(assignment.file(), inputs);
        layers.add(new Layer(partition, assignment.file(), assignment.explicit(), image));
      } catch (Refusal refusal) {
        log.report(refusal);
      }
    }
    layers.sort(Layer.BY_RANK);
    for (int i = 0; i < layers.size(); i++) {
      Layer layer = layers.get(i);
      if (layer.image().isEmpty()) {
        log.warning(Code.IGNORED, Position.of(layer.file()), layer.describe() + " holds no data");
      } else if (!allowOutside) {
        MergeChecks.checkBounds(layer, log);
      }
      MergeChecks.checkRegion(layer, layout, log);
    }
    log.stopOnErrors();
    for (int upper = 0; upper < layers.size(); upper++) {
      for (int lower = 0; lower < upper; lower++) {
        MergeChecks.checkOverlap(layers.get(lower), layers.get(upper), log);
      }
    }
    log.stopOnErrors();
    return new HexMerge(layout, layers);
  }

  /** Returns {@code merged.hex}, and a file for each container that has content. */
  public OutputFiles files(Path folder) {
    OutputFiles files = new OutputFiles();
    for (Partition container : layout.partitions()) {
      List<Layer> inside =
          layers.stream()
              .filter(layer -> container.covers(layer.partition()) && !layer.image().isEmpty())
              .toList();
      if (container.isContainer() && !inside.isEmpty()) {
        files.add(folder.resolve(fileName(container)), content(inside));
      }
    }
    return files.add(folder.resolve("merged.hex"), content(layers));
  }

  /** Stacks the images only when their file is written, so that one stack is held at a time. */
  private static OutputFiles.Content content(List<Layer> layers) {
    return out -> HexWriter.write(HexImage.stack(layers.stream().map(Layer::image).toList()), out);
  }

  private static String fileName(Partition container) {
    if (!container.name().matches("\\w[\\w.@+-]*")) {
      throw new Refusal(
          Code.BAD_VALUE,
          container.at(),
          "the name of container `" + container.name() + "` cannot be that of its HEX file");
    }
    return container.name() + ".hex";
  }

  private static Partition find(Assignment assignment, Layout layout) {
    String name = assignment.partition();
    List<Partition> found = layout.partitionsCalled(name);
    int count = found.size();
    if (count == 1) {
      return found.get(0);
    }
    String message =
        "`%s` is given for `%s`, but the layout has %s of that name"
            .formatted(
                assignment.file(), name, count == 0 ? "no partition" : count + " partitions");
    throw new Refusal(
        count == 0
            ? Diagnostic.error(Code.UNDEFINED, Position.COMMAND_LINE, message)
                .suggesting(name, layout.partitionNames())
            : Diagnostic.error(Code.DUPLICATE, Position.COMMAND_LINE, message));
  }
}
