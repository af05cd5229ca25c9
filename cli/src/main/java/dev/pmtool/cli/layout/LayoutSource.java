package dev.pmtool.cli.layout;

import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.formats.BuildFolders;
import dev.pmtool.formats.Formats;
import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.spi.Context;
import dev.pmtool.formats.spi.CoreLayout;
import dev.pmtool.formats.spi.Format;
import dev.pmtool.model.device.Facts;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Words;
import dev.pmtool.report.map.MemoryMap;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/**
 * What a command found at the path of a layout: a file, or a build folder with a layout for each
 * core.
 *
 * @param cores at least one, the main core first
 */
public record LayoutSource(Path path, List<CoreLayout> cores) {
  public LayoutSource {
    cores = List.copyOf(cores);
  }

  /** Reads a file or a folder. Of a folder, it tells the user which files it took. */
  static LayoutSource read(Path path, Context context, Invocation invocation) {
    InputFiles inputs = context.inputs();
    if (!Files.isDirectory(inputs.resolve(path))) {
      return new LayoutSource(
          path,
          List.of(CoreLayout.main(withOptions(Formats.read(path, context), context), List.of())));
    }
    int before = inputs.opened().size();
    List<CoreLayout> cores = new ArrayList<>(BuildFolders.read(path, context));
    // The options describe the main core.
    cores.replaceAll(core -> core.withLayout(Formats.complete(core.layout(), Facts.NONE)));
    cores.set(0, cores.get(0).withLayout(withOptions(cores.get(0).layout(), context)));
    Set<Path> files = new LinkedHashSet<>(inputs.opened().subList(before, inputs.opened().size()));
    if (context.purpose().isInspection()) {
      cores.forEach(core -> core.images().forEach(image -> files.add(image.file())));
    }
    announce(path, files, invocation);
    return new LayoutSource(path, cores);
  }

  private static Layout withOptions(Layout layout, Context context) {
    Layout result = layout;
    for (Format format : Formats.ALL) {
      result = format.withOptions(result, context);
    }
    return Formats.complete(result, context.facts());
  }

  /** Returns a layout with all that its static file needs. */
  static Layout pinned(Layout layout, Context context) {
    Layout result = layout;
    for (Format format : Formats.of(layout)) {
      result = format.pinned(result, context);
    }
    return result;
  }

  /** Tells the user which files of a folder were read. */
  public static void announce(Path folder, Collection<Path> files, Invocation invocation) {
    if (!files.isEmpty()) {
      StringJoiner line = new StringJoiner(", ", "Read from " + folder + ": ", "");
      files.forEach(
          file ->
              line.add(
                  MemoryMap.titleOf(file.startsWith(folder) ? folder.relativize(file) : file)));
      invocation.progress(Words.printable(line.toString()));
    }
  }

  public CoreLayout main() {
    return cores.get(0);
  }

  /** Returns the main core's layout for a command that takes only one, and warns of any other. */
  Layout onlyLayout(Log log) {
    for (CoreLayout other : cores.subList(1, cores.size())) {
      log.report(
          Diagnostic.warning(
                  Code.IGNORED,
                  Position.of(path),
                  "the layout of the core `" + other.core() + "` is left out")
              .hint("name its own file instead of the folder"));
    }
    return main().layout();
  }

  /** Returns the core whose program flash starts where a layout's does; else the main core. */
  CoreLayout coreLike(Layout layout) {
    for (CoreLayout core : cores) {
      if (flashBase(core.layout()) == flashBase(layout)) {
        return core;
      }
    }
    return main();
  }

  private static long flashBase(Layout layout) {
    for (Region region : layout.regions()) {
      if (region.isOnChipFlash()) {
        return region.base();
      }
    }
    return -1;
  }
}
