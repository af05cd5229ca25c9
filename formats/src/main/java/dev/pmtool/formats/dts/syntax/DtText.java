package dev.pmtool.formats.dts.syntax;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.text.Bytes;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;

/** Spells properties and strings as devicetree source. */
public final class DtText {
  private DtText() {}

  /**
   * Returns the statement that gives a property its value.
   *
   * @throws Refusal if the value mixes kinds, of which pm does not keep the order
   */
  public static String statement(DtProperty property) {
    List<Cell> cells = property.value().cells();
    String value =
        switch (property.shape()) {
          case EMPTY -> "";
          case CELLS, WIDE_CELLS -> " = <" + cells(cells) + ">";
          case BYTES -> " = /bits/ 8 <" + cells(cells) + ">";
          case PATH -> " = " + cells(cells);
          case STRINGS -> " = " + strings(property.strings());
          case COMPOUND ->
              throw property.refusal(Code.LOSSY, "has a compound value, which pm cannot write");
        };
    return property.name() + value + ";";
  }

  /** Returns text in quotes. It escapes {@code ?} too, which could start a trigraph. */
  public static String string(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
      boolean plain = b >= ' ' && b <= '~' && "\"\\?".indexOf(b) < 0;
      quoted.append(plain ? String.valueOf((char) b) : "\\x" + HexFormat.of().toHexDigits(b));
    }
    return quoted.append('"').toString();
  }

  private static String strings(List<String> texts) {
    StringJoiner joined = new StringJoiner(", ");
    for (String text : texts) {
      joined.add(string(text));
    }
    return joined.toString();
  }

  private static String cells(List<Cell> cells) {
    StringJoiner joined = new StringJoiner(" ");
    for (Cell cell : cells) {
      NodeReference reference = cell.reference();
      if (reference == null) {
        joined.add(Bytes.hex(cell.value()));
      } else {
        joined.add(reference.isPath() ? "&{" + reference.target() + "}" : "&" + reference.target());
      }
    }
    return joined.toString();
  }
}
