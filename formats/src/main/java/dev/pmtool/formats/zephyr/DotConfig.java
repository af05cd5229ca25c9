package dev.pmtool.formats.zephyr;

import dev.pmtool.formats.soc.ConfiguredBoot;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.model.source.Sources;
import dev.pmtool.preprocessor.Macros;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** The settings in a {@code .config} that Kconfig wrote. A missing file has none. */
public final class DotConfig {
  private static final String NOT_SET = " is not set";

  private final Path file;
  private final Map<String, String> values = new HashMap<>();
  private final Map<String, Position> lines = new HashMap<>();

  DotConfig(Path file, Sources sources) {
    this.file = file;
    if (sources.exists(file)) {
      SourceFile source = sources.read(file, Position.of(file));
      int number = 0;
      for (String line : source.text().split("\n", -1)) {
        add(line.strip(), source.at(++number, 0));
      }
    }
  }

  private void add(String line, Position at) {
    boolean unset = line.startsWith("#") && line.endsWith(NOT_SET);
    String setting = unset ? line.substring(1, line.length() - NOT_SET.length()) + "=n" : line;
    int equals = setting.indexOf('=');
    if (equals > 0 && !setting.startsWith("#")) {
      String symbol = setting.substring(0, equals).strip();
      values.put(symbol, setting.substring(equals + 1).replace("\"", ""));
      lines.put(symbol, at);
    }
  }

  /** Returns a file's settings as macros; none if there is no such file. */
  static List<Macros> macros(Path file, Sources sources, Log log) {
    return sources.exists(file)
        ? List.of(ConfiguredBoot.read(List.of(file), sources, log))
        : List.of();
  }

  /** Returns a value without its quotes: {@code n} if it is not set, and empty if it is absent. */
  public String text(String symbol) {
    return values.getOrDefault(symbol, "");
  }

  public boolean isOn(String symbol) {
    return text(symbol).equals("y");
  }

  /**
   * Returns a decimal or hexadecimal value, if the symbol has one.
   *
   * @throws Refusal if it is something else
   */
  OptionalLong number(String symbol) {
    try {
      return text(symbol).isEmpty()
          ? OptionalLong.empty()
          : OptionalLong.of(Long.decode(text(symbol)));
    } catch (NumberFormatException e) {
      throw new Refusal(Code.BAD_VALUE, at(symbol), "`" + symbol + "` must be a number");
    }
  }

  /** Returns the line that sets a symbol, or else the whole file. */
  Position at(String symbol) {
    return lines.getOrDefault(symbol, Position.of(file));
  }
}
