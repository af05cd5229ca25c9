package dev.pmtool.formats.dts.syntax;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A property as last assigned. Each accessor for its value throws a {@link Refusal} if the value is
 * of another kind, or holds a name that no macro defines.
 */
public final class DtProperty {
  private final DtNode node;
  private final String name;
  private final PropertyValue value;
  private final Position at;

  DtProperty(DtNode node, String name, PropertyValue value, Position at) {
    this.node = node;
    this.name = name;
    this.value = value;
    this.at = at;
  }

  public DtNode node() {
    return node;
  }

  public String name() {
    return name;
  }

  public Position at() {
    return at;
  }

  public Shape shape() {
    Diagnostic unreadable = value.unreadable();
    if (unreadable != null) {
      throw new Refusal(unreadable);
    }
    return value.shape();
  }

  /** Returns the 32-bit cells, references included. */
  public List<Cell> cells() {
    if (!shape().isCells()) {
      throw mismatch("cells, as in `<1 2>`");
    }
    return value.cells();
  }

  /** Returns the 32-bit cells of a value that has no references. */
  public long[] numbers() {
    return plain(cells());
  }

  public long number() {
    if (shape() != Shape.CELLS || value.cells().size() != 1) {
      throw mismatch("one number, as in `<1>`");
    }
    return numbers()[0];
  }

  public long[] bytes() {
    if (shape() != Shape.BYTES) {
      throw mismatch("bytes, as in `[01 02]`");
    }
    return plain(value.cells());
  }

  public List<String> strings() {
    if (shape() != Shape.STRINGS) {
      throw mismatch("one or more strings");
    }
    // A decompiled tree writes a list as one string with `\0` between the items.
    List<String> items = new ArrayList<>();
    for (String text : value.strings()) {
      items.addAll(Arrays.asList(text.split("\0", -1)));
    }
    return items;
  }

  public String string() {
    if (shape() != Shape.STRINGS || value.strings().size() != 1) {
      throw mismatch("one string");
    }
    return value.strings().get(0);
  }

  /** Returns the refusal for a value that is not of the expected kind. */
  public Refusal mismatch(String expected) {
    String found = shape().description();
    if (shape() == Shape.CELLS) {
      found = "has " + Words.count(value.cells().size(), "cell");
    } else if (value.strings().size() > 1 && shape() == Shape.STRINGS) {
      found = "has " + value.strings().size() + " strings";
    }
    return refusal(Code.BAD_VALUE, "must be " + expected + ", but " + found);
  }

  /** Returns a refusal that names this property and its node, and goes on with the complaint. */
  public Refusal refusal(Code code, String complaint) {
    return new Refusal(code, at, describe() + " " + complaint);
  }

  /** Names the property and its node, for a message. */
  public String describe() {
    return "`" + name + "` of " + node.describe();
  }

  /** Tells whether this is an entry of {@code /chosen} or {@code /aliases}. */
  public boolean namesANode() {
    DtNode parent = node.parent();
    return parent != null
        && parent.name().equals("/")
        && (node.name().equals("chosen") || node.name().equals("aliases"));
  }

  /** Tells whether the value is one or more strings. */
  public boolean isText() {
    return value.unreadable() == null && value.shape() == Shape.STRINGS;
  }

  PropertyValue value() {
    return value;
  }

  private long[] plain(List<Cell> cells) {
    long[] numbers = new long[cells.size()];
    for (int i = 0; i < numbers.length; i++) {
      if (cells.get(i).isReference()) {
        throw refusal(Code.BAD_VALUE, "has a reference where a number belongs");
      }
      numbers[i] = cells.get(i).value();
    }
    return numbers;
  }
}
