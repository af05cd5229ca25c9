package dev.pmtool.report.map;

import dev.pmtool.model.text.Bytes;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A column of the table that HTML and Markdown give after each row's name.
 *
 * @param numeric whether it is set to the right
 */
record Column(String heading, boolean numeric, Function<Row, String> cell) {
  /** Returns the columns in which a region has something to say. */
  static List<Column> of(RegionMap map) {
    long whole = map.region().size();
    return Stream.of(
            new Column("Start", true, row -> Labels.address(row.address())),
            new Column("End", true, row -> Labels.address(row.end())),
            new Column("Bytes", true, row -> Bytes.hex(row.size())),
            new Column("Size", true, row -> Bytes.human(row.size())),
            new Column("Share", true, row -> Labels.percent(row.size(), whole)),
            new Column("Full", true, Row::fullness),
            new Column("Note", false, Row::remark))
        .filter(column -> !map.rows().stream().map(column.cell).allMatch(String::isEmpty))
        .toList();
  }
}
