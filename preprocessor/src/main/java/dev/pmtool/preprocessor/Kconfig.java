package dev.pmtool.preprocessor;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.LineIndex;
import dev.pmtool.model.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** Turns a Kconfig {@code .config} into the {@code autoconf.h} that Kconfig would write. */
final class Kconfig {
  private static final String NOT_SET = " is not set";

  private Kconfig() {}

  /** Returns the header under the config's own path, with each symbol on the line that it had. */
  static SourceFile toHeader(SourceFile config) {
    String text = config.text();
    StringBuilder header = new StringBuilder();
    int number = 1;
    for (int start = 0; start < text.length(); number++) {
      int end = LineIndex.endOfLine(text, start);
      String directive = translate(text.substring(start, end).trim());
      if (directive == null) {
        throw new Refusal(
            Diagnostic.error(Code.SYNTAX, config.at(number, 0), "this is not a Kconfig setting")
                .hint("write NAME=y, NAME=n, NAME=number or NAME=\"text\""));
      }
      header.append(directive).append('\n');
      start = end + 1;
    }
    return new SourceFile(config.path(), header.toString(), config.encodingGuessed());
  }

  private static @Nullable String translate(String line) {
    if (line.isEmpty() || line.charAt(0) == '#') {
      String name =
          line.endsWith(NOT_SET) ? line.substring(1, line.length() - NOT_SET.length()).trim() : "";
      return isName(name) ? "#undef " + name : "";
    }
    int equals = line.indexOf('=');
    String name = equals < 0 ? "" : line.substring(0, equals).trim();
    String value = line.substring(equals + 1).trim();
    if (!isName(name) || !isValue(value)) {
      return null;
    }
    return switch (value) {
      case "y" -> "#define " + name + " 1";
      case "m" -> "#define " + name + "_MODULE 1";
      case "n" -> "#undef " + name;
      default -> "#define " + name + " " + value;
    };
  }

  private static boolean isName(String text) {
    return !text.isEmpty()
        && !Lexer.isDigit(text.charAt(0))
        && !text.equals("defined")
        && Lexer.isNameParts(text);
  }

  private static boolean isValue(String text) {
    if (!text.startsWith("\"")) {
      return Lexer.isNameParts(text.startsWith("-") ? text.substring(1) : text);
    }
    int i = 1;
    while (i < text.length() && text.charAt(i) != '"') {
      i += text.charAt(i) == '\\' ? 2 : 1;
    }
    return i == text.length() - 1;
  }
}
