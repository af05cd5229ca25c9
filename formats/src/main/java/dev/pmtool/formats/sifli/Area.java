package dev.pmtool.formats.sifli;

import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What {@code ptab.json} calls a region, and the rest of pm a partition.
 *
 * @param base of its memory; with the offset and size it fits a {@code long}
 * @param custom macros and their values, in order
 * @param givenName the partition that pm wrote it from; empty if its tags imply the name
 */
record Area(
    long base,
    long offset,
    long size,
    List<String> tags,
    Map<String, Long> custom,
    Purpose purpose,
    String givenName,
    Position at) {
  Area {
    tags = List.copyOf(tags);
    custom = Collections.unmodifiableMap(new LinkedHashMap<>(custom));
  }

  Area withGivenName(String name) {
    return new Area(base, offset, size, tags, custom, purpose, name, at);
  }

  long start() {
    return base + offset;
  }

  long end() {
    return start() + size;
  }

  /** Returns the first tag that is not empty. */
  Optional<String> tag() {
    for (String tag : tags) {
      if (!tag.isEmpty()) {
        return Optional.of(tag);
      }
    }
    return Optional.empty();
  }

  /** Returns what messages call it. */
  String label() {
    return tag()
        .map(tag -> "`" + tag + "`")
        .or(() -> purpose.subject().map(name -> "the region of `" + name + "`"))
        .orElse("the region at " + Bytes.hex(start()));
  }
}
