package dev.pmtool.cli.sifli;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Small tables, written with single quotes for JSON's double ones. */
final class Tables {
  static final String BOOTLOADER =
      "{'offset': '0x10000', 'max_size': '0x8000', 'tags': ['BOOT'], 'img': 'bootloader',"
          + " 'ftab': {'name': 'bootloader', 'address': ['base', 'xip']}}";

  /** A main program that is stored twice and runs in PSRAM, and a second core's program. */
  static final String BOARD =
      json(
          """
          [{'mem': 'flash2', 'base': '0x12000000', 'regions': [
             {'offset': '0', 'max_size': '0x4000', 'tags': ['FLASH_TABLE'], 'img': 'ftab'},
             %s,
             {'offset': '0x20000', 'max_size': '0x60000', 'tags': ['MAIN_LOAD'], 'img': 'main',
              'ftab': {'name': 'main', 'address': ['base']}},
             {'offset': '0x80000', 'max_size': '0x60000', 'tags': [],
              'ftab': {'name': 'main', 'address': ['base2']}},
             {'offset': '0xe0000', 'max_size': '4096', 'tags': ['DSP'], 'img': 'dsp:b.bin',
              'ftab': {'name': 'dsp_code', 'address': ['base', 'xip']}},
             {'offset': '0xe1000', 'max_size': '4096', 'tags': [], 'img': 'dsp:a.bin'},
           ]},
           {'mem': 'psram1', 'base': '0x60000000', 'regions': [
             {'offset': '0x1000', 'max_size': '0x70000', 'tags': ['FAST', 'MAIN_RUN'],
              'exec': 'main', 'ftab': {'name': 'main', 'address': ['xip']},
              'custom': {'BANKS': 2, 'TRIM': -3}}]}]
          """
              .formatted(BOOTLOADER));

  private Tables() {}

  static String json(String text) {
    return text.replace('\'', '"');
  }

  /** Returns a version 1 table of one memory, {@code flash2} at 0x12000000. */
  static String flash(String... regions) {
    return json("[" + memory("flash2", "0x12000000", regions) + "]");
  }

  static String version2(String... memories) {
    return json("[{'version': '2'},\n" + String.join(",\n", memories) + "]");
  }

  static String memory(String name, String base, String... regions) {
    return "{'mem': '%s', 'base': '%s', 'regions': [\n%s]}"
        .formatted(name, base, String.join(",\n", regions));
  }

  static String region(int offset, int size, String keys) {
    return "{'offset': '%s', 'max_size': '%s', %s}".formatted(offset, size, keys);
  }

  /** Returns the macros that a header leaves defined, without their parentheses. */
  static Map<String, String> macros(String header) {
    Map<String, String> macros = new HashMap<>();
    Pattern.compile("#define (\\w+) +\\((.*)\\)")
        .matcher(header)
        .results()
        .forEach(found -> macros.put(found.group(1), found.group(2)));
    return macros;
  }
}
