package dev.pmtool.formats.yaml;

import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.Position;
import java.util.ArrayList;
import java.util.List;

/** A list. */
public record Sequence(List<Node> items, Position at) implements Node {
  public Sequence {
    items = List.copyOf(items);
  }

  @Override
  public Value toValue() {
    List<Value> values = new ArrayList<>();
    for (Node item : items) {
      values.add(item.toValue());
    }
    return new Value.Items(values);
  }

  @Override
  public String describe() {
    return "a list";
  }

  @Override
  public List<Node> asList() {
    return items;
  }
}
