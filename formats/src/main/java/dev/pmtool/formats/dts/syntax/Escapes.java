package dev.pmtool.formats.dts.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import java.io.ByteArrayOutputStream;

/** The backslash escapes of strings and character literals, which are C's. */
final class Escapes {
  private static final String LETTERS = "abtnvfr";
  private static final int FIRST_CONTROL = 7;

  private Escapes() {}

  /** Returns the bytes that the text between a pair of quotes stands for. */
  static byte[] decode(String text, Position at) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int done = 0;
    for (int slash = text.indexOf('\\'); slash >= 0; slash = text.indexOf('\\', done)) {
      bytes.writeBytes(text.substring(done, slash).getBytes(UTF_8));
      done = escape(text, slash + 1, bytes, at);
    }
    bytes.writeBytes(text.substring(done).getBytes(UTF_8));
    return bytes.toByteArray();
  }

  /** Decodes what follows a backslash, and returns where it ends. */
  private static int escape(String text, int start, ByteArrayOutputStream bytes, Position at) {
    char kind = text.charAt(start);
    if (LETTERS.indexOf(kind) >= 0) {
      bytes.write(FIRST_CONTROL + LETTERS.indexOf(kind));
      return start + 1;
    }
    if (kind == '\\' || kind == '"' || kind == '\'' || kind == '?') {
      bytes.write(kind);
      return start + 1;
    }
    int radix = kind == 'x' ? 16 : 8;
    int first = kind == 'x' ? start + 1 : start;
    int end = first;
    while (end < Math.min(start + 3, text.length()) && isDigit(text.charAt(end), radix)) {
      end++;
    }
    if (end == first) {
      // Zephyr keeps the backslash of an escape that it does not know.
      bytes.write('\\');
      return start;
    }
    int value = Integer.parseInt(text, first, end, radix);
    if (value > 0xff) {
      String escape = text.substring(start - 1, end);
      throw new Refusal(Code.BAD_VALUE, at, "the escape `" + escape + "` does not fit in a byte");
    }
    bytes.write(value);
    return end;
  }

  private static boolean isDigit(char c, int radix) {
    return c <= 'z' && Character.digit(c, radix) >= 0;
  }
}
