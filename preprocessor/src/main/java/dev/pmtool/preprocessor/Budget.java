package dev.pmtool.preprocessor;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;

/** The limits that keep one file's time and memory bounded, whatever it holds. */
final class Budget {
  static final int MAX_INCLUDE_DEPTH = 200;
  static final int MAX_INCLUDES = 20_000;
  static final int MAX_DIRECTIVES = 500_000;
  static final int MAX_MESSAGES = 1000;
  static final int MAX_NESTING = 200;
  static final int MAX_LINE_TOKENS = 200_000;
  static final int MAX_EXPANSION_TOKENS = 1_000_000;
  static final int MAX_TOKENS = 4_000_000;
  static final int MAX_OUTPUT_CHARACTERS = 16 << 20;

  /** Long tokens and skipped text cost time too, so this many characters count as a token. */
  private static final int CHARACTERS_PER_TOKEN = 16;

  private long tokens;
  private long expansionTokens;
  private int includes;

  static Refusal exceeded(Position at, String what, int limit, String unit) {
    return new Refusal(Code.LIMIT, at, what + " past the limit of " + limit + " " + unit);
  }

  static void checkLineLength(int count, Token at) {
    if (count >= MAX_LINE_TOKENS) {
      throw exceeded(at.at(), "this line is", MAX_LINE_TOKENS, "tokens");
    }
  }

  /** Accounts for a token or a directive, and the characters gone through to read it. */
  void read(int characters, Token at) {
    tokens += 1 + characters / CHARACTERS_PER_TOKEN;
    if (tokens > MAX_TOKENS) {
      throw exceeded(
          at.at(), "with its includes and macro expansions, the file is", MAX_TOKENS, "tokens");
    }
  }

  /** Accounts for a directive whose tokens are not counted one by one. */
  void readText(int characters, Token at) {
    read(characters * (CHARACTERS_PER_TOKEN / 4), at);
  }

  /** Starts the count for a macro that is not used inside another. */
  void startExpansion() {
    expansionTokens = 0;
  }

  /** Accounts for a token that the expansion of a macro holds in memory. */
  void expand(Token token, Token macro) {
    read(token.text().length(), macro);
    expansionTokens += 1 + token.text().length() / CHARACTERS_PER_TOKEN;
    if (expansionTokens > MAX_EXPANSION_TOKENS) {
      throw exceeded(macro.at(), "this macro expansion is", MAX_EXPANSION_TOKENS, "tokens");
    }
  }

  /** Accounts for one search for a header. */
  void search(Token at) {
    if (++includes > MAX_INCLUDES) {
      throw exceeded(at.at(), "the file is", MAX_INCLUDES, "includes");
    }
  }
}
