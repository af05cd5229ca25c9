package dev.pmtool.formats.dts.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Parses the values of properties. */
final class ValueParser {
  private static final int MAX_ITEMS = 500_000;
  private static final int CELL_BITS = 32;
  private static final long CELL_MASK = 0xffffffffL;

  private final Scanner scanner;
  private final Faults faults;
  private final ExpressionParser expressions;
  private final List<Cell> cells = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private @Nullable Diagnostic unreadable;
  private int items;

  ValueParser(Scanner scanner, Faults faults) {
    this.scanner = scanner;
    this.faults = faults;
    this.expressions = new ExpressionParser(scanner, faults);
  }

  /** Parses the parts that follow an equals sign, and the commas between them. */
  PropertyValue value() {
    cells.clear();
    strings.clear();
    unreadable = null;
    Shape shape = Shape.EMPTY;
    do {
      labels();
      shape = shape.followedBy(part());
      labels();
    } while (scanner.accept(","));
    return new PropertyValue(shape, cells, strings, unreadable);
  }

  /** Takes all the labels that are next. */
  List<String> labels() {
    List<String> labels = new ArrayList<>();
    for (String label = scanner.label(); label != null; label = scanner.label()) {
      count();
      labels.add(label);
    }
    return labels;
  }

  void skipNumber() {
    expressions.operand();
  }

  /** Counts one more property, label, cell or string against the limit on them all. */
  void count() {
    if (++items > MAX_ITEMS) {
      String message = "there are more properties, labels and values than the limit of ";
      throw new Refusal(Code.LIMIT, scanner.position(), message + MAX_ITEMS);
    }
  }

  private Shape part() {
    char next = scanner.peek();
    if (next == '"') {
      return string();
    }
    if (next == '<' || scanner.isAt("/bits/")) {
      return cellList(scanner.accept("/bits/") ? width() : CELL_BITS);
    }
    if (scanner.accept("[")) {
      return byteList();
    }
    if (next == '&') {
      add(new Cell(scanner.reference()));
      return Shape.PATH;
    }
    Position at = scanner.position();
    if (scanner.accept("/incbin/")) {
      expressions.skipArguments();
      unreadable = Diagnostic.error(Code.BAD_VALUE, at, "pm does not read `/incbin/` files");
    } else if (Scanner.isLetter(next)) {
      number(CELL_BITS);
    } else {
      throw scanner.unexpected("a value such as `<1>`, `\"text\"` or `[01]`");
    }
    return Shape.COMPOUND;
  }

  private Shape string() {
    count();
    byte[] bytes = scanner.quoted();
    String text = new String(bytes, UTF_8);
    strings.add(text);
    // Escapes can spell bytes that are no text.
    return Arrays.equals(text.getBytes(UTF_8), bytes) ? Shape.STRINGS : Shape.COMPOUND;
  }

  private int width() {
    Position at = scanner.position();
    String width = expressions.operand().toString();
    if (!List.of("8", "16", "32", "64").contains(width)) {
      throw new Refusal(Code.SYNTAX, at, "`/bits/` must be followed by 8, 16, 32 or 64");
    }
    return Integer.parseInt(width);
  }

  private Shape cellList(int bits) {
    scanner.expect("<");
    for (labels(); !scanner.accept(">"); labels()) {
      if (bits == CELL_BITS && scanner.isAt("&")) {
        add(new Cell(scanner.reference()));
      } else if (expressions.isAtOperand()) {
        number(bits);
      } else {
        throw scanner.unexpected("a number or `>`");
      }
    }
    return switch (bits) {
      case 8 -> Shape.BYTES;
      case 32 -> Shape.CELLS;
      case 64 -> Shape.WIDE_CELLS;
      default -> Shape.COMPOUND;
    };
  }

  private void number(int bits) {
    Position at = scanner.position();
    BigInteger number = expressions.operand();
    Diagnostic unknown = expressions.unknownName();
    if (unknown != null) {
      unreadable = unreadable == null ? unknown : unreadable;
    } else if (number.bitLength() > (number.signum() < 0 ? bits - 1 : bits)) {
      String shown = number.signum() < 0 ? number.toString() : "0x" + number.toString(16);
      String message = "the value " + shown + " does not fit in a cell of " + bits + " bits";
      faults.report(Diagnostic.error(Code.BAD_VALUE, at, message));
    }
    if (bits > CELL_BITS) {
      add(new Cell(number.longValue() >>> CELL_BITS));
    }
    add(new Cell(number.longValue() & (CELL_MASK >>> Math.max(0, CELL_BITS - bits))));
  }

  private Shape byteList() {
    for (labels(); !scanner.accept("]"); labels()) {
      int value = scanner.hexByte();
      if (value >= 0) {
        add(new Cell(value));
      } else if (Scanner.isLetter(scanner.peek()) && !HexFormat.isHexDigit(scanner.peek())) {
        number(Byte.SIZE);
      } else {
        throw scanner.unexpected("two hex digits or `]`");
      }
    }
    return Shape.BYTES;
  }

  private void add(Cell cell) {
    count();
    cells.add(cell);
  }
}
