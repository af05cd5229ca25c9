package dev.pmtool.formats.dts.macro;

import dev.pmtool.model.text.CNames;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;

/** Spells a devicetree's names and values in C. */
final class CText {
  private CText() {}

  /** Returns a name in upper case with Zephyr's replacements, which leave some characters be. */
  static String upper(String name) {
    char[] chars = name.replace("+", "PLUS").toUpperCase(Locale.ROOT).toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = "-,.@/".indexOf(chars[i]) >= 0 ? '_' : chars[i];
    }
    return new String(chars);
  }

  /** Returns a name as part of a macro's, where whatever else C does not allow is {@code _} too. */
  static String identifier(String name) {
    return CNames.asWord(upper(name));
  }

  static String string(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < ' ' && c != '\t') || c == 0x7f) {
        out.append('\\').append(c >> 6).append((c >> 3) & 7).append(c & 7);
      } else {
        boolean escaped = c == '"' || c == '\\' || isInTrigraph(text, i);
        out.append(escaped ? "\\" : "").append(c);
      }
    }
    return out.append('"').toString();
  }

  static String hex(BigInteger number) {
    return "0x" + number.toString(16);
  }

  static String initializer(List<String> items) {
    return "{" + String.join(", ", items) + "}";
  }

  private static boolean isInTrigraph(String text, int middle) {
    return text.startsWith("??", middle - 1)
        && middle + 1 < text.length()
        && "=/'()!<>-".indexOf(text.charAt(middle + 1)) >= 0;
  }
}
