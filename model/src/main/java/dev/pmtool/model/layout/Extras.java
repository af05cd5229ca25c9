package dev.pmtool.model.layout;

import dev.pmtool.model.layout.Role.Kind;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a partition carries besides its place. None of it moves it in a plain solve.
 *
 * @param params the {@code extra_params} of a rule file, in order. A format keeps here what only it
 *     knows, under keys with its own prefix: {@code esp_}, {@code sifli_}, {@code dts_}
 * @param affiliations the groups that firmware can iterate over
 * @param provenance keys of {@code partitions.yml} that only record how the partition got its
 *     place: {@code placement}, {@code inside}, {@code share_size}, {@code device} and the like
 * @param role the value of its {@code role} key, which overrides what its name suggests
 */
public record Extras(
    Map<String, Value> params,
    List<String> affiliations,
    Map<String, Value> provenance,
    @Nullable Kind role) {
  public static final Extras NONE = new Extras(Map.of(), List.of(), Map.of());

  public Extras {
    params = Collections.unmodifiableMap(new LinkedHashMap<>(params));
    affiliations = List.copyOf(affiliations);
    provenance = Collections.unmodifiableMap(new LinkedHashMap<>(provenance));
  }

  /** Creates the extras of a partition that has no {@code role} key. */
  public Extras(
      Map<String, Value> params, List<String> affiliations, Map<String, Value> provenance) {
    this(params, affiliations, provenance, null);
  }

  /** Returns extras that hold only parameters. */
  public static Extras ofParams(Map<String, Value> params) {
    return new Extras(params, List.of(), Map.of());
  }

  /** Tells whether a parameter is meant for one format's writer, and not for firmware. */
  public static boolean belongsToAFormat(String key) {
    return key.startsWith("esp_") || key.startsWith("sifli_") || key.startsWith("dts_");
  }

  public Extras withParams(Map<String, Value> other) {
    return new Extras(other, affiliations, provenance, role);
  }

  public Extras withProvenance(Map<String, Value> other) {
    return new Extras(params, affiliations, other, role);
  }

  public Extras withRole(@Nullable Kind other) {
    return new Extras(params, affiliations, provenance, other);
  }

  /** Returns the name that its {@code share_size} was resolved to; empty if it has none. */
  public String sharedSize() {
    Value value = provenance.get("share_size");
    if (value instanceof Value.Items list && !list.items().isEmpty()) {
      value = list.items().get(0);
    }
    return value instanceof Value.Text name ? name.text() : "";
  }
}
