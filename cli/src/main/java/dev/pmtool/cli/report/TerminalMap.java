package dev.pmtool.cli.report;

import dev.pmtool.cli.shell.Host;
import dev.pmtool.formats.Formats;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.report.map.Contents;
import dev.pmtool.report.map.MemoryMap;
import dev.pmtool.report.map.TextMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Draws maps as the user's terminal can show them. */
public final class TerminalMap {
  private TerminalMap() {}

  /** Returns the map of one layout, for a command's summary. */
  public static String of(Layout layout, Host host) {
    return of(List.of(MemoryMap.of("", layout, new Contents(), Formats.unlisted(layout))), host);
  }

  static String of(List<MemoryMap> maps, Host host) {
    // On Windows even a pipe, as from CMake or PowerShell, is read in the console's code page.
    boolean windows = "Windows_NT".equals(host.environment().get("OS"));
    boolean ascii = windows || (host.terminal() && !speaksUtf8(host.environment()));
    return new TextMap(ascii ? TextMap.Glyphs.ASCII : TextMap.Glyphs.UNICODE, host.colour())
        .draw(maps);
  }

  private static boolean speaksUtf8(Map<String, String> environment) {
    for (String variable : List.of("LC_ALL", "LC_CTYPE", "LANG")) {
      String locale = environment.getOrDefault(variable, "").toLowerCase(Locale.ROOT);
      if (!locale.isEmpty()) {
        return locale.contains("utf-8") || locale.contains("utf8");
      }
    }
    return false;
  }
}
