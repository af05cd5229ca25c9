package dev.pmtool.formats.ncs;

import dev.pmtool.model.source.Position;

/**
 * One line of {@code pm_config.h} or {@code pm.config}.
 *
 * @param key without the prefix, which depends on the domain that the file is for
 * @param at what it describes
 */
record Setting(Kind kind, String key, String value, Position at) {
  /** Which files have the line, and in what form. */
  enum Kind {
    COMMON,
    HEADER_ONLY,
    CONFIG_ONLY,
    /** Its key is unique across domains, so it is the value that takes a domain's name. */
    LABEL
  }
}
