package dev.pmtool.formats.dts.binding;

import dev.pmtool.model.text.Words;

/** The {@code type} of a declared property. */
public enum PropertyType {
  INT,
  ARRAY,
  UINT8_ARRAY,
  STRING,
  STRING_ARRAY,
  BOOLEAN,
  PHANDLE,
  PHANDLES,
  PHANDLE_ARRAY,
  PATH,
  COMPOUND;

  /** Returns the type of an array's items; any other type itself. */
  PropertyType item() {
    return switch (this) {
      case ARRAY, UINT8_ARRAY -> INT;
      case STRING_ARRAY -> STRING;
      default -> this;
    };
  }

  /** Returns the word that bindings use. */
  String keyword() {
    return Words.of(this).replace('_', '-');
  }
}
