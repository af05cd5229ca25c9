package dev.pmtool.formats.ncs;

import dev.pmtool.formats.yaml.Mapping;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.diag.Spelling;
import dev.pmtool.model.layout.Extras;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.rule.Definition;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one entry of {@code partitions.yml} or {@code pm_static.yml}. */
final class PartitionEntry {
  private static final List<String> MEANINGFUL =
      List.of(
          "address",
          "end_address",
          "size",
          "region",
          "span",
          "role",
          "affiliation",
          "extra_params");
  private static final Set<String> RECORDED =
      Set.of("device", "inside", "orig_span", "placement", "share_size", "sharers");

  private PartitionEntry() {}

  /** Returns the partition, which is of use only if the keys are still sound. */
  static Partition read(Keys keys, Log log) {
    long address = keys.bytes("address");
    long size = keys.sizeFrom(address);
    long end = keys.has("end_address") ? keys.bytes("end_address") : address + size;
    if (keys.isSound() && end != address + size) {
      String message =
          "the `end_address` of `%s` is %#x, but its address and size give %#x"
              .formatted(keys.name(), end, address + size);
      log.report(
          Diagnostic.warning(Code.CONFLICT, keys.at("end_address"), message)
              .note("the address and size count"));
    }
    List<String> span = keys.names("span");
    if (keys.isSound() && keys.has("span") && span.isEmpty()) {
      keys.fail(
          Diagnostic.error(
                  Code.MISSING, keys.at("span"), "the `span` of `" + keys.name() + "` is empty")
              .hint(
                  "list the container's members, or remove `span` if it is to reserve its bytes"));
    }
    Extras extras =
        new Extras(
            keys.fields("extra_params"),
            keys.names("affiliation"),
            provenance(keys, log),
            role(keys));
    return new Partition(keys.name(), region(keys), address, size, span, extras, keys.at());
  }

  /** Returns an empty partition at the entry's address. */
  static Partition withoutSize(Keys keys) {
    return Partition.of(keys.name(), region(keys), keys.bytes("address"), 0, keys.at());
  }

  private static Role.@Nullable Kind role(Keys keys) {
    String word = keys.text("role", "");
    try {
      return word.isEmpty() ? null : Role.Kind.stated(word, keys.name(), keys.at("role"));
    } catch (Refusal refusal) {
      keys.fail(refusal);
      return null;
    }
  }

  private static String region(Keys keys) {
    return keys.text("region", Definition.defaultRegion(keys.name()));
  }

  /** Any other key passes through, but a misspelt {@code region} would move a partition. */
  private static Map<String, Value> provenance(Keys keys, Log log) {
    Map<String, Value> provenance = new LinkedHashMap<>();
    for (Mapping.Entry entry : keys.all().entries()) {
      String key = entry.key();
      if (MEANINGFUL.contains(key)) {
        continue;
      }
      provenance.put(key, entry.value().toValue());
      if (!RECORDED.contains(key) && Spelling.closest(key, MEANINGFUL).isPresent()) {
        String message = "unknown key `" + key + "` in " + keys.owner() + " has no effect";
        log.report(
            Diagnostic.warning(Code.IGNORED, entry.at(), message).suggesting(key, MEANINGFUL));
      }
    }
    return provenance;
  }
}
