package dev.pmtool.formats.layout;

/** The kinds of text file that hold a layout. */
enum LayoutFormat {
  /** {@code partitions.yml} or {@code pm_static.yml}. */
  PARTITION_MANAGER,
  /** A devicetree source or overlay. */
  DEVICETREE,
  /** An ESP-IDF table as CSV. */
  ESP,
  /** A SiFli {@code ptab.json}. */
  SIFLI,
  /** pm's own JSON. */
  JSON
}
