package dev.pmtool.formats.esp;

/** A subtype keyword that a component adds to one of ESP-IDF's types. */
public record ExtraSubtype(int type, String name, int value) {
  /**
   * Parses {@code type,name,value}. The value is hex even without {@code 0x}.
   *
   * @throws IllegalArgumentException with a message for the user, if the text is malformed
   */
  public static ExtraSubtype parse(String text) {
    String[] items = text.split(",", -1);
    if (items.length != 3 || Fields.trim(items[1]).isEmpty()) {
      throw new IllegalArgumentException(
          "`" + text + "` is not TYPE,NAME,VALUE, such as data,sensors,0x70");
    }
    int type = Keywords.TYPES.indexOf(Fields.trim(items[0]));
    if (type < 0) {
      throw new IllegalArgumentException(
          "the type in `" + text + "` is not one of " + String.join(", ", Keywords.TYPES));
    }
    String digits = Fields.trim(items[2]);
    boolean prefixed = digits.startsWith("0x") || digits.startsWith("0X");
    long value = Fields.integer(prefixed ? digits : "0x" + digits).orElse(-1);
    if (value < 0 || value > Keywords.MAX_CODE) {
      throw new IllegalArgumentException(
          "the value in `" + text + "` is not a hex number from 0 to ff");
    }
    return new ExtraSubtype(type, Fields.trim(items[1]), (int) value);
  }
}
