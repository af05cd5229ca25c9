package dev.pmtool.formats.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Turns a file's bytes into text, however an editor or a shell saved them. */
public final class TextDecoder {
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private TextDecoder() {}

  /**
   * Decodes UTF-8, UTF-16 or UTF-32, and failing those Latin-1.
   *
   * @throws Refusal if the bytes are not text
   */
  public static SourceFile decode(Path path, byte[] bytes) {
    Charset charset = charsetOf(bytes);
    String text = new String(bytes, charset);
    boolean guessed = false;
    if (text.indexOf('\uFFFD') >= 0 && !isValid(bytes, charset)) {
      if (!charset.equals(UTF_8)) {
        throw new Refusal(
            Code.ENCODING,
            Position.of(path),
            "the file starts as " + charset + " but is damaged or cut short");
      }
      int mark = startsWith(bytes, 0xef, 0xbb, 0xbf) ? 3 : 0;
      text = new String(bytes, mark, bytes.length - mark, StandardCharsets.ISO_8859_1);
      guessed = true;
    }
    if (!text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK) {
      text = text.substring(1);
    }
    if (text.indexOf('\r') >= 0) {
      text = text.replace("\r\n", "\n").replace('\r', '\n');
    }
    SourceFile file = new SourceFile(path, text, guessed);
    int zero = text.indexOf('\0');
    if (zero >= 0) {
      int line = (int) text.substring(0, zero + 1).lines().count();
      throw new Refusal(
          Code.ENCODING, file.at(line, 0), "this is not a text file: it holds a NUL byte");
    }
    return file;
  }

  /** Decodes a stream that is too long to hold. Line endings are left as they are. */
  public static Reader reader(InputStream in) throws IOException {
    byte[] head = in.readNBytes(4);
    PushbackInputStream whole = new PushbackInputStream(in, 4);
    whole.unread(head);
    Reader reader = new BufferedReader(new InputStreamReader(whole, charsetOf(head)));
    reader.mark(1);
    if (reader.read() != BYTE_ORDER_MARK) {
      reader.reset();
    }
    return reader;
  }

  private static Charset charsetOf(byte[] bytes) {
    if (startsWith(bytes, 0xff, 0xfe, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(bytes, 0xff, 0xfe) || isAsciiWithZerosAt(bytes, 1)) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(bytes, 0xfe, 0xff) || isAsciiWithZerosAt(bytes, 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return UTF_8;
  }

  /**
   * Recognises UTF-16 without a mark by its first two characters, which all formats have in ASCII.
   */
  private static boolean isAsciiWithZerosAt(byte[] bytes, int zero) {
    return bytes.length >= 4
        && bytes.length % 2 == 0
        && bytes[zero] == 0
        && bytes[zero + 2] == 0
        && bytes[1 - zero] > 0
        && bytes[3 - zero] > 0;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }

  private static boolean isValid(byte[] bytes, Charset charset) {
    try {
      charset.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
