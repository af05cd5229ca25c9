package dev.pmtool.preprocessor;

/** A stream of tokens. */
interface TokenSource {
  /** Returns the next token; once there is none, always {@link Token#END}. */
  Token next();
}
