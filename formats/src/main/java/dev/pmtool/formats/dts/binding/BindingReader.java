package dev.pmtool.formats.dts.binding;

import dev.pmtool.formats.yaml.Node;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the merged keys of a binding into typed values, and refuses what is malformed. */
final class BindingReader {
  private static final String CELLS = "-cells";
  private static final Set<String> KEYS =
      Set.of(
          "bus",
          "on-bus",
          "properties",
          Includes.CHILD,
          "type",
          "required",
          "category",
          "default",
          "enum",
          "const",
          "specifier-space");

  private BindingReader() {}

  /**
   * Tells whether a key means something to pm. Others are ignored, since the format keeps growing.
   */
  static boolean reads(String key) {
    return KEYS.contains(key) || key.endsWith(CELLS);
  }

  static Binding read(Map<String, Setting> settings, Position at) {
    Map<String, List<String>> cellNames = new HashMap<>();
    for (Map.Entry<String, Setting> entry : settings.entrySet()) {
      String key = entry.getKey();
      if (key.endsWith(CELLS) && !key.startsWith("#")) {
        List<String> names = new ArrayList<>();
        for (Node name : entry.getValue().value().asList()) {
          names.add(name.asText("an item of `" + key + "`"));
        }
        cellNames.put(key.substring(0, key.length() - CELLS.length()), List.copyOf(names));
      }
    }
    Map<String, Declaration> properties = new LinkedHashMap<>();
    Setting declared = settings.get("properties");
    if (declared != null) {
      for (Map.Entry<String, Setting> entry : declared.keys("`properties`").entrySet()) {
        properties.put(entry.getKey(), declaration(entry.getKey(), entry.getValue()));
      }
    }
    Setting child = settings.get(Includes.CHILD);
    return new Binding(
        buses(settings.get("bus")),
        text(settings, "on-bus"),
        properties,
        cellNames,
        child == null ? null : read(child.keys("`" + Includes.CHILD + "`"), child.at()),
        at);
  }

  private static Declaration declaration(String name, Setting setting) {
    String owner = "the property `" + name + "`";
    Map<String, Setting> keys = setting.keys(owner);

    PropertyType type = type(keys.get("type"), owner, setting.at());
    String space =
        type == PropertyType.PHANDLE_ARRAY
            ? specifierSpace(name, text(keys, "specifier-space"), setting.at())
            : "";
    List<Value> choices = new ArrayList<>();
    Setting listed = keys.get("enum");
    for (Node choice : listed == null ? List.<Node>of() : listed.value().asList()) {
      choices.add(Constants.read(choice, type.item(), "the `enum` of " + owner));
    }
    Setting required = keys.get("required");
    return new Declaration(
        name,
        type,
        space,
        (required != null && required.truth("`required`"))
            || text(keys, "category").equals("required"),
        constant(keys, "default", type, owner),
        choices,
        constant(keys, "const", type, owner),
        setting.at());
  }

  private static PropertyType type(@Nullable Setting setting, String owner, Position at) {
    if (setting == null) {
      throw new Refusal(Code.MISSING, at, owner + " has no `type`");
    }
    String word = setting.value().asText("`type`");
    List<String> known = new ArrayList<>();
    for (PropertyType type : PropertyType.values()) {
      if (type.keyword().equals(word)) {
        return type;
      }
      known.add(type.keyword());
    }
    throw new Refusal(
        Diagnostic.error(
                Code.BAD_VALUE, setting.at(), owner + " has the unknown type `" + word + "`")
            .suggesting(word, known));
  }

  private static @Nullable Value constant(
      Map<String, Setting> keys, String key, PropertyType type, String owner) {
    Setting setting = keys.get(key);
    return setting == null || setting.value().isNull()
        ? null
        : Constants.read(setting.value(), type, "the `" + key + "` of " + owner);
  }

  private static String text(Map<String, Setting> settings, String key) {
    Setting setting = settings.get(key);
    return setting == null ? "" : setting.value().asText("`" + key + "`");
  }

  private static List<String> buses(@Nullable Setting setting) {
    List<String> buses = new ArrayList<>();
    for (Node bus : setting == null ? List.<Node>of() : setting.value().asList()) {
      buses.add(bus.asText("`bus`"));
    }
    return buses;
  }

  /** Returns the x of the {@code #x-cells} that a {@code phandle-array} goes by. */
  private static String specifierSpace(String name, String stated, Position at) {
    if (!stated.isEmpty()) {
      return stated;
    }
    if (!name.endsWith("s")) {
      String message =
          "the property `"
              + name
              + "` is a `phandle-array`, so its name must end in `s` unless it has a `specifier-space`";
      throw new Refusal(Code.BAD_VALUE, at, message);
    }
    return name.endsWith("gpios") ? "gpio" : name.substring(0, name.length() - 1);
  }
}
