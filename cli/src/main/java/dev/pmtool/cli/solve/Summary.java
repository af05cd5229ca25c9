package dev.pmtool.cli.solve;

import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.formats.report.Contents;
import dev.pmtool.formats.report.MemoryMap;
import dev.pmtool.formats.report.TextMap;
import dev.pmtool.model.layout.Layout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What {@code pm solve} prints on success: the files read, the map, and the files written. */
final class Summary {
  private Summary() {}

  static String of(Layout layout, List<Path> outputs, List<Path> changed, Invocation invocation) {
    List<Path> unchanged = new ArrayList<>(outputs);
    unchanged.removeAll(changed);
    MemoryMap map = MemoryMap.of("", layout, new Contents());
    return line("Read", invocation.inputs().opened())
        + "\n"
        + new TextMap(TextMap.Glyphs.UNICODE, invocation.host().colour()).draw(List.of(map))
        + "\n"
        + line("Wrote", changed)
        + line("Unchanged", unchanged);
  }

  private static String line(String label, List<Path> files) {
    List<String> names = new ArrayList<>();
    for (Path file : files) {
      names.add(file.toString());
    }
    return names.isEmpty() ? "" : label + ": " + String.join(", ", names) + "\n";
  }
}
