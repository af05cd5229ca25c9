package dev.pmtool.formats.esp;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.SourceFile;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The partition rows of a table that a spreadsheet has saved: without quotes, empty rows, titles
 * and headings, and split at whichever separator the file has.
 */
final class Spreadsheet {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t');
  private static final int MOST_OPENING_LINES = 100;
  private static final String DECLARATION = "sep=";
  private static final List<String> COLUMNS =
      List.of("name", "type", "subtype", "offset", "size", "flags");

  private final Log log;
  private final List<CsvRow> rows = new ArrayList<>();
  private final Set<String> traits = new LinkedHashSet<>();

  /** Whether every row so far has one field filled, so that a heading would make them titles. */
  private boolean onlyTitles = true;

  /**
   * Splits a file into rows, and reports what is wrong with their form.
   *
   * @throws Refusal if the file is not UTF-8, or past a limit
   */
  Spreadsheet(SourceFile file, Map<String, String> environment, Log log) {
    this.log = log;
    CsvLines lines = new CsvLines(file, environment);
    CsvLines.Line line = lines.next();
    Optional<Character> declared = line == null ? Optional.empty() : declaredSeparator(line);
    if (declared.isPresent()) {
      traits.add("a `" + DECLARATION + "` line");
      line = lines.next();
    }
    char separator = declared.orElseGet(() -> likeliestSeparator(file, environment));
    if (separator != ',') {
      traits.add((separator == ';' ? "semicolons" : "tabs") + " between fields");
    }
    for (; line != null; line = lines.next()) {
      // A comment has no limit on its length, and matters only if it is the heading.
      if (onlyTitles || !line.isComment()) {
        add(CsvRow.ofSheet(line, separator));
      }
    }
  }

  /** Tells whether one of a text's first lines has a type keyword as its second of five fields. */
  static boolean hasRow(String text, boolean withCommas) {
    for (String line : text.lines().limit(MOST_OPENING_LINES).toList()) {
      for (char separator : SEPARATORS) {
        String[] fields = line.replace("\"", "").split(String.valueOf(separator), CsvRow.FLAGS);
        if ((withCommas || separator != ',')
            && fields.length > CsvRow.SIZE
            && !fields[CsvRow.NAME].strip().startsWith("#")
            && Keywords.TYPES.contains(fields[CsvRow.TYPE].strip().toLowerCase(Locale.ROOT))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the rows that stand for partitions. */
  List<CsvRow> rows() {
    return List.copyOf(rows);
  }

  /** Returns what sets the file apart from ESP-IDF's own form, in words; empty if nothing does. */
  String traits() {
    return String.join(", ", traits);
  }

  private static Optional<Character> declaredSeparator(CsvLines.Line line) {
    for (char separator : SEPARATORS) {
      String text = line.text().replace("\"", "");
      String declaration = DECLARATION + separator;
      if (text.regionMatches(true, 0, declaration, 0, declaration.length())
          && text.substring(declaration.length()).replace(separator, ' ').isBlank()) {
        return Optional.of(separator);
      }
    }
    return Optional.empty();
  }

  /** Returns the separator that puts a type in the second field most often, or else splits most. */
  private static char likeliestSeparator(SourceFile file, Map<String, String> environment) {
    long[] scores = new long[SEPARATORS.size()];
    CsvLines lines = new CsvLines(file, environment);
    int seen = 0;
    for (CsvLines.Line line = lines.next();
        line != null && seen < TableFiles.MAX_ROWS;
        line = lines.next()) {
      if (!line.isComment()) {
        seen++;
        for (int i = 0; i < scores.length; i++) {
          scores[i] += score(CsvRow.ofSheet(line, SEPARATORS.get(i)));
        }
      }
    }
    int best = 0;
    for (int i = 1; i < scores.length; i++) {
      best = scores[i] > scores[best] ? i : best;
    }
    return SEPARATORS.get(best);
  }

  private static int score(CsvRow row) {
    String type = row.field(CsvRow.TYPE).toLowerCase(Locale.ROOT);
    if (row.fieldCount() > CsvRow.SUBTYPE
        && (Keywords.TYPES.contains(type) || Fields.integer(type).isPresent())) {
      return TableFiles.MAX_ROWS + 1;
    }
    return row.fieldCount() > CsvRow.SIZE ? 1 : 0;
  }

  private void add(CsvRow row) {
    boolean comment = row.field(CsvRow.NAME).startsWith("#");
    if (onlyTitles && row.isHeading()) {
      if (!rows.isEmpty()) {
        traits.add("a title");
        rows.clear();
      }
      if (!comment) {
        traits.add("a heading without `#`");
      }
      checkOrder(row);
    } else if (row.filled() == 0) {
      traits.add("empty rows");
    } else if (!comment) {
      onlyTitles &= row.filled() == 1;
      rows.add(row);
      TableFiles.requireWithinLimit(rows.size(), row.at());
    }
    if (!Fields.trim(row.line()).startsWith("#")) {
      checkQuotes(row);
    }
  }

  private void checkQuotes(CsvRow row) {
    for (int i = 0; i < row.fieldCount(); i++) {
      if (row.wasQuoted(i)) {
        traits.add("quoted fields");
      } else if (row.field(i).startsWith("\"")) {
        log.report(
            Diagnostic.error(
                    Code.SYNTAX,
                    row.at(i),
                    "the field "
                        + Fields.quote(row.field(i))
                        + " starts with a quote, but does not end with one")
                .note("a quoted field cannot hold a line break"));
      }
    }
  }

  private void checkOrder(CsvRow heading) {
    for (int i = 0; i < COLUMNS.size(); i++) {
      int meant = COLUMNS.indexOf(heading.field(i).toLowerCase(Locale.ROOT));
      if (meant >= 0 && meant != i) {
        log.report(
            Diagnostic.warning(
                    Code.IGNORED,
                    heading.at(i),
                    "the column headed "
                        + Fields.quote(heading.field(i))
                        + " is read as the "
                        + COLUMNS.get(i))
                .hint("put the columns in the order " + String.join(", ", COLUMNS)));
      }
    }
  }
}
