package dev.pmtool.model.diag;

/** The kind of a diagnostic. Its name, in lower case, is the {@code code} of a JSON message. */
public enum Code {
  /** A file cannot be read or written, or another program failed. */
  IO,
  /** Bytes are not text, or their encoding is ambiguous. */
  ENCODING,
  /** Text or binary data breaks its format's grammar. */
  SYNTAX,
  /** An input is past one of pm's stated limits. */
  LIMIT,
  /** A name refers to nothing. */
  UNDEFINED,
  /** Something is defined twice. */
  DUPLICATE,
  /** Something required is absent. */
  MISSING,
  /** A value has the wrong type or is not allowed there. */
  BAD_VALUE,
  /** Part of the input has no effect. */
  IGNORED,
  /** The input leaves something open, and pm says what it chose. */
  ASSUMED,
  /** Two statements cannot both hold. */
  CONFLICT,
  /** Two partitions, or two pieces of data, claim the same bytes. */
  OVERLAP,
  /** Something lies outside its region or partition. */
  OUT_OF_BOUNDS,
  /** An address or size is off a required boundary. */
  MISALIGNED,
  /** There are too few bytes. */
  NO_SPACE,
  /** The target format cannot hold something. */
  LOSSY,
  /** A shipped device could not take the new layout. */
  BREAKING_CHANGE,
  /** The input's own {@code #error} or {@code #warning}. */
  DIRECTIVE,
  /** A fault in pm itself. */
  INTERNAL
}
