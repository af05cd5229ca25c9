package dev.pmtool.formats.dts.hardware;

import dev.pmtool.formats.dts.binding.Binding;
import dev.pmtool.formats.dts.binding.Declaration;
import dev.pmtool.formats.dts.binding.PropertyType;
import dev.pmtool.formats.dts.syntax.Devicetree;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.formats.dts.syntax.DtProperty;
import dev.pmtool.formats.dts.syntax.Faults;
import dev.pmtool.formats.dts.syntax.Shape;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks a node's properties against its binding, and types their values. */
final class PropertyBinder {
  private static final Set<String> ALWAYS_ALLOWED =
      Set.of(
          "compatible",
          "status",
          "ranges",
          "phandle",
          "interrupt-parent",
          "interrupts-extended",
          "device_type");
  private static final Value NOTHING = new Value.Nothing();
  private static final int MAX_PAIRS = 2_000_000;

  private final Devicetree tree;
  private final Specifiers specifiers;
  private final Faults faults;
  private long pairs;

  PropertyBinder(Devicetree tree, Specifiers specifiers, Faults faults) {
    this.tree = tree;
    this.specifiers = specifiers;
    this.faults = faults;
  }

  /** Returns the declared properties that have a value, in the binding's order. */
  Map<String, BoundProperty> bind(DtNode node, Binding binding, boolean enabled) {
    Map<String, BoundProperty> bound = new LinkedHashMap<>();
    for (Declaration declaration : binding.properties().values()) {
      count(declaration, node);
      DtProperty property = node.property(declaration.name());
      if (property != null && tree.isUnresolved(property)) {
        continue;
      }
      try {
        BoundProperty value =
            property == null ? absent(declaration, node, enabled) : given(declaration, property);
        if (value != null) {
          bound.put(
              declaration.name(),
              checked(value, node, property == null ? node.at() : property.at()));
        }
      } catch (Refusal refusal) {
        faults.report(refusal);
      }
    }
    for (DtProperty property : node.properties()) {
      if (!binding.properties().isEmpty() && !isAllowed(property.name(), binding)) {
        faults.report(
            Diagnostic.error(
                    Code.UNDEFINED,
                    property.at(),
                    property.describe() + " is not declared by its binding")
                .note(binding.at(), "this is the binding")
                .suggesting(property.name(), binding.properties().keySet()));
      }
    }
    return bound;
  }

  private static boolean isAllowed(String name, Binding binding) {
    return binding.properties().containsKey(name)
        || ALWAYS_ALLOWED.contains(name)
        || name.startsWith("#")
        || name.startsWith("pinctrl-")
        || name.endsWith("-controller");
  }

  private static @Nullable BoundProperty absent(
      Declaration declaration, DtNode node, boolean enabled) {
    if (declaration.required() && enabled) {
      String message =
          node.describe() + " lacks the required property `" + declaration.name() + "`";
      throw new Refusal(
          Diagnostic.error(Code.MISSING, node.at(), message)
              .note(declaration.at(), "its binding declares it here"));
    }
    Value value =
        declaration.type() == PropertyType.BOOLEAN
            ? new Value.Bool(false)
            : declaration.defaultValue();
    return value == null ? null : new BoundProperty(declaration, value, List.of(), List.of());
  }

  private BoundProperty given(Declaration declaration, DtProperty property) {
    List<Specifier> entries = List.of();
    List<DtNode> targets = new ArrayList<>();
    if (declaration.type() == PropertyType.PHANDLE) {
      targets.add(CellReader.soleNode(property, tree));
    } else if (declaration.type() == PropertyType.PHANDLES) {
      for (CellReader cells = new CellReader(property, tree); cells.hasMore(); ) {
        targets.add(cells.node());
      }
    } else if (declaration.type() == PropertyType.PHANDLE_ARRAY) {
      entries = specifiers.of(property, declaration.specifierSpace());
      for (Specifier entry : entries) {
        targets.add(entry.controller());
      }
    }
    return new BoundProperty(declaration, value(declaration.type(), property), entries, targets);
  }

  private Value value(PropertyType type, DtProperty property) {
    return switch (type) {
      case INT -> new Value.Int(property.number());
      case ARRAY -> items(property.numbers());
      case UINT8_ARRAY -> items(property.bytes());
      case STRING -> new Value.Text(property.string());
      case STRING_ARRAY -> Value.Items.ofText(property.strings());
      case BOOLEAN -> {
        if (property.shape() != Shape.EMPTY) {
          throw property.mismatch("written without a value");
        }
        yield new Value.Bool(true);
      }
      case PATH -> {
        if (property.shape() == Shape.CELLS || tree.namedBy(property) == null) {
          throw property.refusal(Code.BAD_VALUE, "must be `&label` or the path of a node");
        }
        yield NOTHING;
      }
      case PHANDLE, PHANDLES, PHANDLE_ARRAY, COMPOUND -> NOTHING;
    };
  }

  private static BoundProperty checked(BoundProperty property, DtNode node, Position at) {
    Declaration declaration = property.declaration();
    String objection = declaration.objectionTo(property.value());
    if (objection != null) {
      String message = "`" + declaration.name() + "` of " + node.describe() + " " + objection;
      throw new Refusal(
          Diagnostic.error(Code.BAD_VALUE, at, message)
              .note(declaration.at(), "its binding declares it here"));
    }
    return property;
  }

  private static Value items(long[] numbers) {
    List<Value> items = new ArrayList<>();
    for (long number : numbers) {
      items.add(new Value.Int(number));
    }
    return new Value.Items(items);
  }

  private void count(Declaration declaration, DtNode node) {
    pairs += 1 + declaration.choices().size();
    if (pairs > MAX_PAIRS) {
      String message = "the nodes have more declared properties and choices than the limit of ";
      throw new Refusal(Code.LIMIT, node.at(), message + MAX_PAIRS);
    }
  }
}
