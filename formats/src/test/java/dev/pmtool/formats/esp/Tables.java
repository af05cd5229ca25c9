package dev.pmtool.formats.esp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.model.diag.Log;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads tables from text, for tests. */
final class Tables {
  private Tables() {}

  static List<Entry> csv(String text) {
    return csv(text, TableSettings.defaults(), Map.of(), new Log());
  }

  static List<Entry> csv(
      String text, TableSettings settings, Map<String, String> environment, Log log) {
    return new TableFiles(new InputFiles(Path.of("")), settings, environment, log)
        .parse(Path.of("t.csv"), text.getBytes(UTF_8), BinaryTable.Checksum.MD5);
  }

  /** Returns a table's CSV rows, which show all of each entry but its position. */
  static List<String> rows(List<Entry> table) {
    return CsvWriter.write(table, new Keywords(List.of()), new Log()).lines().skip(2).toList();
  }

  /** Returns all that a log holds, one diagnostic a line, hints included. */
  static String said(Log log) {
    return log.diagnostics().stream()
        .map(diagnostic -> diagnostic + " " + diagnostic.hints())
        .collect(Collectors.joining("\n"));
  }
}
