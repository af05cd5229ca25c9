package dev.pmtool.cli.solve;

import dev.pmtool.cli.report.TerminalMap;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.model.layout.Layout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What {@code pm solve} prints on success: the files read, the map, and the files written. */
final class Summary {
  private Summary() {}

  static String of(
      Layout layout,
      List<String> remarks,
      List<Path> outputs,
      List<Path> changed,
      Invocation invocation) {
    List<Path> unchanged = new ArrayList<>(outputs);
    unchanged.removeAll(changed);
    return line("Read", invocation.inputs().opened())
        + "\n"
        + TerminalMap.of(layout, invocation.host())
        + "\n"
        + sentences(remarks)
        + line("Wrote", changed)
        + line("Unchanged", unchanged);
  }

  private static String sentences(List<String> remarks) {
    StringBuilder text = new StringBuilder();
    for (String remark : remarks) {
      text.append(Character.toUpperCase(remark.charAt(0)))
          .append(remark.substring(1))
          .append(".\n");
    }
    return remarks.isEmpty() ? "" : text + "\n";
  }

  private static String line(String label, List<Path> files) {
    List<String> names = new ArrayList<>();
    for (Path file : files) {
      names.add(file.toString());
    }
    return names.isEmpty() ? "" : label + ": " + String.join(", ", names) + "\n";
  }
}
