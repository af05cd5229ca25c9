package dev.pmtool.formats.sifli.v3;

import dev.pmtool.formats.sifli.Core;
import dev.pmtool.model.source.Position;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One item of a table's {@code partitions}.
 *
 * @param subtype empty if it has none
 * @param exec where the program is copied to run, unless it runs in place
 * @param aliases in upper case
 * @param attrs further macros, in order; each value fits 32 bits
 * @param at where it was written or last changed; for an implied one, the table's {@code chip}
 */
record Entry(
    String name,
    Type type,
    String subtype,
    Optional<Core> statedCore,
    Place place,
    long size,
    Optional<Place> exec,
    List<String> aliases,
    Map<String, Long> attrs,
    Origin origin,
    Position at) {

  /** The values of {@code type}. */
  enum Type {
    FTAB,
    BOOTLOADER,
    APP,
    DATA
  }

  /** How it came into the table. */
  enum Origin {
    WRITTEN,
    IMPLIED,
    /** Written with a mistake, which has been reported. Only its name can be relied on. */
    MALFORMED
  }

  static final String FACTORY = "factory";
  static final String DFU = "dfu";
  static final String RESOURCES = "ex";
  static final String KEY_VALUE_STORE = "flashdb_kv";
  static final String CALIBRATION = "calibration";
  static final String RAM = "ram";
  static final String FILE_SYSTEM = "filesystem";
  static final List<String> FILE_SYSTEMS =
      List.of(FILE_SYSTEM, "littlefs", "fat", "fatfs", "flashdb");

  Entry {
    aliases = List.copyOf(aliases);
    attrs = Collections.unmodifiableMap(new LinkedHashMap<>(attrs));
  }

  /** Returns a partition with none of the optional keys but a subtype. */
  static Entry implied(String name, Type type, String subtype, Place place, long size) {
    return new Entry(
        name,
        type,
        subtype,
        Optional.empty(),
        place,
        size,
        Optional.empty(),
        List.of(),
        Map.of(),
        Origin.IMPLIED,
        place.at());
  }

  /** Returns a copy that runs at a place, and defines some macros. */
  Entry with(Optional<Place> runs, Map<String, Long> macros) {
    return new Entry(
        name, type, subtype, statedCore, place, size, runs, aliases, macros, origin, at);
  }

  Core core() {
    return statedCore.orElse(Core.HCPU);
  }

  /** Returns the offset past its last byte. */
  long end() {
    return place.offset() + size;
  }

  /** Returns the prefix of the macros that are named after it. */
  String macro() {
    return name.toUpperCase(Locale.ROOT);
  }

  /** Returns the prefixes of all the macros that give its place. */
  List<String> macroPrefixes() {
    Set<String> prefixes = new LinkedHashSet<>(List.of(macro()));
    prefixes.addAll(aliases);
    if (isFileSystem()) {
      prefixes.add("FS_REGION");
    } else if (isData(KEY_VALUE_STORE)) {
      prefixes.add("KVDB_" + macro() + "_REGION");
    }
    return List.copyOf(prefixes);
  }

  /** Returns what messages call it. */
  String label() {
    return (origin == Origin.IMPLIED ? "the implied `" : "`") + name + "`";
  }

  boolean isApp(String kind) {
    return type == Type.APP && subtype.equals(kind);
  }

  boolean isData(String kind) {
    return type == Type.DATA && subtype.equals(kind);
  }

  /** Tells whether it is an app with code, as all are but those that hold a program's resources. */
  boolean isProgram() {
    return type == Type.APP && !subtype.equals(RESOURCES);
  }

  boolean isFileSystem() {
    return type == Type.DATA && FILE_SYSTEMS.contains(subtype);
  }

  /** Tells whether the flash abstraction layer of RT-Thread lists it. */
  boolean isInFalTable() {
    return isProgram() || isData(KEY_VALUE_STORE) || isData(FILE_SYSTEM);
  }
}
