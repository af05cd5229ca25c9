package dev.pmtool.formats.esp;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** The names of types and subtypes: ESP-IDF's own, and those that a project adds. Immutable. */
public final class Keywords {
  /** The type of a partition that holds an application. */
  public static final int APP = 0;

  static final int DATA = 1;
  static final int BOOTLOADER = 2;
  static final int TABLE = 3;

  /** The app subtype that boots when no update has been installed. */
  public static final int FACTORY = 0x00;

  /** The app subtype of the first OTA slot, which the others follow. */
  public static final int OTA_0 = 0x10;

  /** How many OTA slots have a subtype. */
  public static final int OTA_SLOTS = 16;

  static final int TEST = 0x20;
  static final int TEE_0 = 0x30;
  static final int TEE_1 = 0x31;

  static final int OTA_DATA = 0x00;
  static final int NVS = 0x02;
  static final int COREDUMP = 0x03;
  static final int UNDEFINED = 0x06;
  static final int TEE_OTA_DATA = 0x90;

  static final int PRIMARY = 0x00;
  static final int RECOVERY = 0x02;

  static final int MAX_CODE = 0xff;

  /** The type keywords, each at the index of its value. */
  static final List<String> TYPES = List.of("app", "data", "bootloader", "partition_table");

  private final List<Map<String, Integer>> subtypesByType =
      List.of(
          appSubtypes(),
          dataSubtypes(),
          counted("primary", "ota", "recovery"),
          counted("primary", "ota"));

  /**
   * Creates the standard keywords, plus some. An extra keyword replaces an equal standard one.
   *
   * @throws Refusal if an extra subtype has a value that its type already has
   */
  public Keywords(List<ExtraSubtype> extras) {
    for (ExtraSubtype extra : extras) {
      Map<String, Integer> subtypes = subtypesByType.get(extra.type());
      if (subtypes.containsValue(extra.value())) {
        throw new Refusal(
            Code.DUPLICATE,
            Position.COMMAND_LINE,
            "the extra subtype `"
                + extra.name()
                + "` has the value "
                + Bytes.hex(extra.value())
                + ", which is already "
                + kind(extra.type(), extra.value()));
      }
      subtypes.put(extra.name(), extra.value());
    }
  }

  private static Map<String, Integer> appSubtypes() {
    Map<String, Integer> subtypes = counted("factory");
    for (int slot = 0; slot < OTA_SLOTS; slot++) {
      subtypes.put("ota_" + slot, OTA_0 + slot);
    }
    subtypes.put("test", TEST);
    subtypes.put("tee_0", TEE_0);
    subtypes.put("tee_1", TEE_1);
    return subtypes;
  }

  private static Map<String, Integer> dataSubtypes() {
    Map<String, Integer> subtypes =
        counted("ota", "phy", "nvs", "coredump", "nvs_keys", "efuse", "undefined");
    subtypes.put("esphttpd", 0x80);
    subtypes.put("fat", 0x81);
    subtypes.put("spiffs", 0x82);
    subtypes.put("littlefs", 0x83);
    subtypes.put("tee_ota", TEE_OTA_DATA);
    return subtypes;
  }

  /** Numbers keywords from 0. */
  private static Map<String, Integer> counted(String... keywords) {
    Map<String, Integer> subtypes = new LinkedHashMap<>();
    for (String keyword : keywords) {
      subtypes.put(keyword, subtypes.size());
    }
    return subtypes;
  }

  /**
   * Parses a type: a lower-case keyword or a number.
   *
   * @throws Refusal if it is neither
   */
  public static int type(String text, Position at) {
    int type = TYPES.indexOf(text);
    return type >= 0 ? type : number("type", text, TYPES, at);
  }

  /**
   * Parses a subtype: a keyword of the type, in its own case, or a number.
   *
   * @throws Refusal if it is neither
   */
  public int subtype(int type, String text, Position at) {
    Map<String, Integer> subtypes = subtypesOf(type);
    Integer subtype = subtypes.get(text);
    return subtype != null ? subtype : number(subtypeOf(type), text, subtypes.keySet(), at);
  }

  /** Parses a table's type column, where keywords may be in any case. */
  static int typeColumn(String text, Position at) {
    if (text.isEmpty()) {
      throw new Refusal(Code.MISSING, at, "the type is blank");
    }
    return type(inCaseOf(TYPES, text), at);
  }

  /** Parses a table's subtype column, which only an app may not leave blank. */
  int subtypeColumn(int type, String text, Position at) {
    if (text.isEmpty() && type == APP) {
      throw new Refusal(
          Diagnostic.error(Code.MISSING, at, "an app partition needs a subtype")
              .hint("the usual ones are `factory`, `ota_0` and `ota_1`"));
    }
    return text.isEmpty()
        ? UNDEFINED
        : subtype(type, inCaseOf(subtypesOf(type).keySet(), text), at);
  }

  private static String inCaseOf(Collection<String> keywords, String text) {
    if (!keywords.contains(text)) {
      for (String keyword : keywords) {
        if (keyword.equalsIgnoreCase(text)) {
          return keyword;
        }
      }
    }
    return text;
  }

  private static String subtypeOf(int type) {
    return type < TYPES.size() ? TYPES.get(type) + " subtype" : "subtype";
  }

  private static int number(String what, String text, Collection<String> keywords, Position at) {
    OptionalLong number = Fields.amount(text);
    if (number.isEmpty()) {
      String choices = keywords.isEmpty() ? "" : String.join(", ", keywords) + " or ";
      throw new Refusal(
          Diagnostic.error(Code.UNDEFINED, at, "unknown " + what + " " + Fields.quote(text))
              .note("expected " + choices + "a number from 0 to 255")
              .suggesting(text, keywords));
    }
    if (number.getAsLong() < 0 || number.getAsLong() > MAX_CODE) {
      throw new Refusal(
          Code.BAD_VALUE, at, "the " + what + " " + Fields.quote(text) + " is outside 0 to 255");
    }
    return (int) number.getAsLong();
  }

  Map<String, Integer> subtypesOf(int type) {
    return type < TYPES.size() ? subtypesByType.get(type) : Map.of();
  }

  /** Returns a type's keyword, or else its decimal value. */
  static String typeName(int type) {
    return type < TYPES.size() ? TYPES.get(type) : Integer.toString(type);
  }

  /** Returns a subtype's keyword, or else its decimal value. */
  String subtypeName(int type, int subtype) {
    for (Map.Entry<String, Integer> keyword : subtypesOf(type).entrySet()) {
      if (keyword.getValue() == subtype) {
        return keyword.getKey();
      }
    }
    return Integer.toString(subtype);
  }

  /** Returns a type and subtype for a message, as in {@code data/nvs}. */
  String kind(int type, int subtype) {
    return typeName(type) + "/" + subtypeName(type, subtype);
  }
}
