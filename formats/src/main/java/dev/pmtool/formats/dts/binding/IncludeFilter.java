package dev.pmtool.formats.dts.binding;

import dev.pmtool.formats.yaml.Mapping;
import dev.pmtool.formats.yaml.Node;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Narrows an included binding to the properties that its includer wants. */
final class IncludeFilter {
  private static final String ALLOW = "property-allowlist";
  private static final String BLOCK = "property-blocklist";
  private static final String PROPERTIES = "properties";

  private IncludeFilter() {}

  /**
   * Returns the keys of a binding without the properties that a filter rules out, at each level of
   * {@code child-binding}.
   */
  static Map<String, Setting> apply(Mapping filter, Map<String, Setting> binding) {
    Map<String, Setting> result = new LinkedHashMap<>(binding);
    Setting properties = binding.get(PROPERTIES);
    if (properties != null) {
      result.put(
          PROPERTIES, new Setting(properties.at(), properties.value(), wanted(filter, properties)));
    }
    Setting child = binding.get(Includes.CHILD);
    Node inner = filter.get(Includes.CHILD).orElse(null);
    if (child != null && inner != null) {
      String what = "`" + Includes.CHILD + "`";
      result.put(
          Includes.CHILD,
          new Setting(child.at(), child.value(), apply(inner.asMapping(what), child.keys(what))));
    }
    return result;
  }

  private static Map<String, Setting> wanted(Mapping filter, Setting properties) {
    Node allowed = filter.get(ALLOW).orElse(null);
    Node blocked = filter.get(BLOCK).orElse(null);
    if (allowed != null && blocked != null) {
      throw new Refusal(
          Code.CONFLICT,
          blocked.at(),
          "an include cannot have both `" + ALLOW + "` and `" + BLOCK + "`");
    }
    Map<String, Setting> wanted = new LinkedHashMap<>(properties.keys("`" + PROPERTIES + "`"));
    if (allowed != null) {
      wanted.keySet().retainAll(names(allowed, ALLOW));
    }
    if (blocked != null) {
      wanted.keySet().removeAll(names(blocked, BLOCK));
    }
    return wanted;
  }

  private static Set<String> names(Node list, String key) {
    Set<String> names = new HashSet<>();
    for (Node name : list.asList()) {
      names.add(name.asText("an item of `" + key + "`"));
    }
    return names;
  }
}
