package dev.pmtool.formats.zephyr;

import dev.pmtool.formats.io.IoErrors;
import dev.pmtool.formats.ncs.PartitionManagerFormat;
import dev.pmtool.formats.spi.Context;
import dev.pmtool.formats.spi.LayoutFile;
import dev.pmtool.model.device.Facts;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the cores of a build with Partition Manager, which writes a file for each. */
final class ManagedCores {
  static final String ROOT_FILE = "partitions.yml";

  private static final Pattern OTHER_FILE = Pattern.compile("partitions_([A-Z][A-Z0-9_]*)\\.yml");
  private static final Pattern MACRO =
      Pattern.compile("#define PM_(\\w+)_(ADDRESS|SIZE) (0x\\p{XDigit}{1,15})");

  private ManagedCores() {}

  static List<Core> read(ZephyrBuild build, Context context) {
    List<Image> rest = new ArrayList<>(build.images());
    List<Core> cores = new ArrayList<>();
    for (Map.Entry<String, Path> entry : files(build.folder(), context).entrySet()) {
      boolean main = entry.getKey().isEmpty();
      // What the user states describes the main core.
      Layout layout =
          new PartitionManagerFormat()
              .read(
                  new LayoutFile(entry.getValue(), context.inputs()),
                  main ? context : withoutRegions(context));
      List<Core.Linked> images = new ArrayList<>();
      for (Image image : List.copyOf(rest)) {
        // Partition Manager calls the main image `app`, and each other one by its own name.
        boolean application = main && image.equals(build.images().get(0));
        Optional<Partition> partition =
            layout.partition(application ? Partition.APP : image.name());
        if (application || partition.isPresent()) {
          images.add(new Core.Linked(image, partition));
          rest.remove(image);
          compareHeader(image, layout, context);
        }
      }
      cores.add(new Core(entry.getKey(), entry.getValue(), layout, images));
    }
    for (Image image : rest) {
      context
          .log()
          .warning(
              Code.IGNORED,
              Position.of(build.folder()),
              "the image `"
                  + image.name()
                  + "` is left out: Partition Manager has no partition for it");
    }
    return cores;
  }

  private static Context withoutRegions(Context context) {
    return new Context(
        context.purpose(),
        List.of(),
        Facts.NONE,
        context.options(),
        context.environment(),
        context.inputs(),
        context.log());
  }

  /** Returns each core's file by the core's name, the main core first. */
  private static Map<String, Path> files(Path folder, Context context) {
    Map<String, Path> files = new TreeMap<>(Map.of("", folder.resolve(ROOT_FILE)));
    try (Stream<Path> entries = Files.list(context.inputs().resolve(folder))) {
      entries
          .map(entry -> OTHER_FILE.matcher(String.valueOf(entry.getFileName())))
          .filter(Matcher::matches)
          .forEach(name -> files.put(name.group(1), folder.resolve(name.group())));
    } catch (IOException e) {
      throw IoErrors.cannot("read", folder, e, Position.COMMAND_LINE);
    }
    return files;
  }

  /**
   * Reports an image whose {@code pm_config.h} differs from the layout, as after a build that broke
   * off.
   */
  private static void compareHeader(Image image, Layout layout, Context context) {
    Path file = image.file("include/generated/pm_config.h");
    if (!context.inputs().exists(file)) {
      return;
    }
    Map<String, Partition> partitions = new HashMap<>();
    layout
        .partitions()
        .forEach(partition -> partitions.put(partition.name().toUpperCase(Locale.ROOT), partition));
    SourceFile header = context.inputs().read(file, Position.of(file));
    int number = 0;
    for (String line : header.text().split("\n", -1)) {
      number++;
      Matcher macro = MACRO.matcher(line.strip());
      Partition partition = macro.matches() ? partitions.get(macro.group(1)) : null;
      if (partition != null
          && Long.decode(macro.group(3))
              != (macro.group(2).equals("SIZE") ? partition.size() : partition.address())) {
        context
            .log()
            .report(
                Diagnostic.error(
                        Code.CONFLICT,
                        header.at(number, 0),
                        "the image `%s` was built with another place for `%s`"
                            .formatted(image.name(), partition.name()))
                    .note(partition.at(), "the layout has it at " + partition.range())
                    .hint("build again from an empty folder"));
        return;
      }
    }
  }
}
