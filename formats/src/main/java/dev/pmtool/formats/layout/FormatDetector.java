package dev.pmtool.formats.layout;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.LineIndex;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Finds a layout file's format without loading any parser. The first line that is no comment
 * decides; the file's name only settles what that leaves open.
 */
final class FormatDetector {
  private static final List<String> DIRECTIVES =
      List.of("#include", "#define", "#ifdef", "#ifndef");

  private FormatDetector() {}

  /**
   * Returns the format of a text file.
   *
   * @throws Refusal if it is no layout
   */
  static LayoutFormat detect(SourceFile file) {
    LayoutFormat format = byContent(file.text(), byName(file.path()));
    if (format == null) {
      throw new Refusal(
          Diagnostic.error(
                  Code.SYNTAX, Position.of(file.path()), "this is no layout file that pm knows")
              .note(
                  "pm reads partitions.yml, pm_static.yml, devicetree source, ESP-IDF CSV and"
                      + " binary tables, SiFli ptab.json and its own JSON"));
    }
    return format;
  }

  private static @Nullable LayoutFormat byContent(String text, @Nullable LayoutFormat named) {
    boolean directives = false;
    for (int start = 0, end; start < text.length(); start = end + 1) {
      end = LineIndex.endOfLine(text, start);
      String line = text.substring(start, end).strip();
      if (line.startsWith("#")) {
        directives |= isDirective(line);
      } else if (!line.isEmpty()) {
        // After a directive, the line may be the rest of a macro, which can look like anything.
        LayoutFormat format =
            directives && named == LayoutFormat.DEVICETREE ? named : byLine(line, text, named);
        return format == null ? fallback(named, directives) : format;
      }
    }
    return fallback(named, directives);
  }

  private static @Nullable LayoutFormat fallback(@Nullable LayoutFormat named, boolean directives) {
    return named == null && directives ? LayoutFormat.DEVICETREE : named;
  }

  private static @Nullable LayoutFormat byLine(
      String line, String text, @Nullable LayoutFormat named) {
    if (line.startsWith("[")) {
      return LayoutFormat.SIFLI;
    }
    if (line.startsWith("{")) {
      // YAML may be written like JSON.
      boolean json = text.contains("\"partitions\"") || named == LayoutFormat.JSON;
      return json ? LayoutFormat.JSON : LayoutFormat.PARTITION_MANAGER;
    }
    if (line.startsWith("/*") || line.startsWith("//")) {
      return named == null ? LayoutFormat.DEVICETREE : named;
    }
    if (line.startsWith("/") || line.startsWith("&")) {
      return LayoutFormat.DEVICETREE;
    }
    int colon = line.indexOf(':');
    int comma = line.indexOf(',');
    if (comma >= 0 && (colon < 0 || comma < colon)) {
      return named == LayoutFormat.DEVICETREE ? named : LayoutFormat.ESP;
    }
    if (named == null && (colon > 0 || line.startsWith("---"))) {
      return text.contains("};") ? LayoutFormat.DEVICETREE : LayoutFormat.PARTITION_MANAGER;
    }
    return line.endsWith(":") ? LayoutFormat.PARTITION_MANAGER : null;
  }

  private static boolean isDirective(String line) {
    for (String directive : DIRECTIVES) {
      if (line.startsWith(directive)) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable LayoutFormat byName(Path path) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "yml", "yaml" -> LayoutFormat.PARTITION_MANAGER;
      case "dts", "dtsi", "overlay" -> LayoutFormat.DEVICETREE;
      case "csv" -> LayoutFormat.ESP;
      case "json" -> LayoutFormat.JSON;
      default -> null;
    };
  }
}
