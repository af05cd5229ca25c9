package dev.pmtool.formats.dts.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.model.source.Sources;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.preprocessor.Preprocessed;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over preprocessed text and the files that {@code /include/} splices into it. What a
 * token is depends on its place, so the parsers ask for the kind that they expect. Each request
 * first skips blanks and comments.
 */
final class Scanner {
  static final char END = '\uFFFF';

  private static final int MAX_INCLUDE_DEPTH = 64;
  private static final int MAX_INCLUDES = 10_000;
  private static final int MAX_WORD = 256;
  private static final int LONGEST_RUN = 1100;
  private static final String INCLUDE = "/include/";
  private static final String NAME_PUNCTUATION = ",.+*#?@-";

  /** One text, and how far it has been read. */
  private static final class Input {
    final String text;
    final @Nullable SourceFile file;
    int offset;
    int line = 1;
    int lineStart;

    /** The file is null for the preprocessor's output. */
    Input(String text, @Nullable SourceFile file) {
      this.text = text;
      this.file = file;
    }

    char charAt(int index) {
      return index < text.length() ? text.charAt(index) : END;
    }

    void moveTo(int end) {
      for (; offset < end; offset++) {
        if (text.charAt(offset) == '\n') {
          line++;
          lineStart = offset + 1;
        }
      }
    }
  }

  private final Preprocessed preprocessed;
  private final Sources sources;
  private final Deque<Input> includers = new ArrayDeque<>();
  private Input input;
  private int includes;
  private long includedCharacters;

  // Where the last token ended, which is where a missing one belongs.
  private Input lastInput;
  private int lastLine;
  private int lastColumn;

  /** Reads the preprocessed text, and then the appended file if there is one. */
  Scanner(Preprocessed preprocessed, @Nullable SourceFile appended, Sources sources) {
    this.preprocessed = preprocessed;
    this.sources = sources;
    this.input = new Input(preprocessed.text(), null);
    this.lastInput = input;
    if (appended != null) {
      includers.push(new Input(appended.text(), appended));
    }
  }

  /** Returns the next character without taking it, or {@link #END}. */
  char peek() {
    char next = input.charAt(input.offset);
    while ((next <= ' ' || next == '/' || next == '#' || next == END) && skipFiller()) {
      next = input.charAt(input.offset);
    }
    return next;
  }

  boolean atEnd() {
    return peek() == END && input.offset == input.text.length();
  }

  boolean isAt(String token) {
    return peek() == token.charAt(0) && input.text.startsWith(token, input.offset);
  }

  boolean accept(String token) {
    boolean found = isAt(token);
    if (found) {
      pass(token.length());
    }
    return found;
  }

  void expect(String token) {
    if (!accept(token)) {
      boolean endsLastToken = token.equals(";") && lastLine > 0;
      throw unexpected(
          "`" + token + "`", endsLastToken ? locate(lastInput, lastLine, lastColumn) : position());
    }
  }

  /** Takes letters, digits and underscores; empty if there are none. */
  String word() {
    return take(runLength(""));
  }

  /** Takes the name of a node or property; empty if there is none. */
  String name() {
    accept("\\");
    return take(runLength(NAME_PUNCTUATION));
  }

  /** Takes a label and its colon, if one is next. */
  @Nullable String label() {
    if (!isLetter(peek()) || input.charAt(endOfRun("")) != ':') {
      return null;
    }
    String label = word();
    pass(1);
    return label;
  }

  /** Takes two hex digits, if they are next; else returns -1. */
  int hexByte() {
    char high = peek();
    char low = input.charAt(input.offset + 1);
    boolean found = HexFormat.isHexDigit(high) && HexFormat.isHexDigit(low);
    return found ? HexFormat.fromHexDigits(take(2)) : -1;
  }

  NodeReference reference() {
    Position at = position();
    expect("&");
    boolean braced = accept("{");
    String target = braced ? take(endOfRun(NAME_PUNCTUATION + "/") - input.offset) : word();
    if (target.isEmpty()) {
      throw unexpected("a label or `{/path}` after `&`");
    }
    if (braced) {
      expect("}");
    }
    return new NodeReference(target, at);
  }

  /** Takes a string or character literal and returns its bytes, with escapes worked out. */
  byte[] quoted() {
    return literalAt(position());
  }

  Position position() {
    peek();
    return here();
  }

  Refusal unexpected(String expected) {
    return unexpected(
        expected, atEnd() && lastLine > 0 ? locate(lastInput, lastLine, lastColumn) : position());
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
  }

  private Refusal unexpected(String expected, Position at) {
    return new Refusal(Code.SYNTAX, at, "expected " + expected + ", but found " + describeNext());
  }

  private String describeNext() {
    if (atEnd()) {
      return "the end of the file";
    }
    int code = input.text.codePointAt(input.offset);
    if (code < ' ' || code > '~') {
      return "the character U+" + HexFormat.of().withUpperCase().toHexDigits((char) code);
    }
    int end = Math.max(endOfRun("-#@"), input.offset + 1);
    return "`" + input.text.substring(input.offset, Math.min(end, input.offset + 40)) + "`";
  }

  private byte[] literalAt(Position at) {
    char quote = input.charAt(input.offset);
    int end = input.offset + 1;
    boolean ascii = true;
    while (input.charAt(end) != quote) {
      end += input.charAt(end) == '\\' ? 1 : 0;
      if (end >= input.text.length()) {
        throw new Refusal(Code.SYNTAX, at, "the quote `" + quote + "` is never closed");
      }
      ascii &= input.charAt(end++) <= '~';
    }
    Path file = Path.of(at.file());
    if (!ascii && sources.exists(file) && sources.read(file, at).encodingGuessed()) {
      throw new Refusal(
          Diagnostic.error(Code.ENCODING, at, "this text is not ASCII, and the file is not UTF-8")
              .hint("save the file as UTF-8"));
    }
    String literal = take(end + 1 - input.offset);
    return Escapes.decode(literal.substring(1, literal.length() - 1), at);
  }

  private int runLength(String punctuation) {
    int length = endOfRun(punctuation) - input.offset;
    if (length > MAX_WORD) {
      String message = "a name or number is longer than the limit of " + MAX_WORD + " characters";
      throw new Refusal(Code.LIMIT, here(), message);
    }
    return length;
  }

  private int endOfRun(String punctuation) {
    char c = peek();
    int end = input.offset;
    // Nothing is allowed to be this long, and looking further would make a long run quadratic.
    int last = end + LONGEST_RUN;
    while (end < last && (isLetter(c) || isDigit(c) || punctuation.indexOf(c) >= 0)) {
      c = input.charAt(++end);
    }
    return end;
  }

  private String take(int length) {
    String token = input.text.substring(input.offset, input.offset + length);
    pass(length);
    return token;
  }

  private void pass(int length) {
    if (length > 0) {
      input.moveTo(input.offset + length);
      lastInput = input;
      lastLine = input.line;
      lastColumn = input.offset - input.lineStart + 1;
    }
  }

  private Position here() {
    return locate(input, input.line, input.offset - input.lineStart + 1);
  }

  private Position locate(Input in, int line, int column) {
    SourceFile file = in.file;
    return file == null ? preprocessed.positionAt(line, column) : file.at(line, column);
  }

  /** Skips one thing that is no token, and tells whether there was one. */
  private boolean skipFiller() {
    String text = input.text;
    int offset = input.offset;
    char c = input.charAt(offset);
    if (isBlank(c)) {
      input.moveTo(offset + 1);
    } else if (offset == text.length() && !includers.isEmpty()) {
      input = includers.pop();
    } else if (text.startsWith("//", offset) || isLineMarker()) {
      int end = text.indexOf('\n', offset);
      input.moveTo(end < 0 ? text.length() : end);
    } else if (text.startsWith("/*", offset)) {
      int end = text.indexOf("*/", offset + 2);
      if (end < 0) {
        throw new Refusal(Code.SYNTAX, here(), "the comment is never closed");
      }
      input.moveTo(end + 2);
    } else if (text.startsWith(INCLUDE, offset)) {
      include();
    } else {
      return false;
    }
    return true;
  }

  private static boolean isBlank(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  /** Recognizes {@code # 12 "file"}, which another preprocessor has left behind. */
  private boolean isLineMarker() {
    return input.offset == input.lineStart
        && input.text.startsWith("# ", input.offset)
        && isDigit(input.charAt(input.offset + 2));
  }

  private void include() {
    Position at = here();
    pass(INCLUDE.length());
    while (isBlank(input.charAt(input.offset))) {
      input.moveTo(input.offset + 1);
    }
    if (input.charAt(input.offset) != '"') {
      throw new Refusal(Code.SYNTAX, at, "`/include/` needs a file name in quotes");
    }
    SourceFile file = sources.read(beside(at, new String(literalAt(at), UTF_8)), at);
    includedCharacters += file.text().length();
    if (includers.size() == MAX_INCLUDE_DEPTH) {
      String message = "`/include/` nests deeper than the limit of " + MAX_INCLUDE_DEPTH;
      throw new Refusal(
          Diagnostic.error(Code.LIMIT, at, message).hint("does a file include itself?"));
    }
    if (++includes > MAX_INCLUDES || includedCharacters > InputFiles.MAX_BYTES) {
      String limit = MAX_INCLUDES + " files or " + Bytes.human(InputFiles.MAX_BYTES);
      throw new Refusal(Code.LIMIT, at, "`/include/` brings in more than the limit of " + limit);
    }
    includers.push(input);
    input = new Input(file.text(), file);
  }

  private static Path beside(Position at, String name) {
    try {
      return Path.of(at.file()).resolveSibling(name);
    } catch (InvalidPathException e) {
      throw new Refusal(Code.BAD_VALUE, at, "the name is not a usable path: " + e.getReason());
    }
  }
}
