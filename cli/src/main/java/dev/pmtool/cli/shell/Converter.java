package dev.pmtool.cli.shell;

import java.nio.file.Path;
import java.util.List;

/**
 * Turns an argument's text into a value, or throws a {@link UsageException} that says what is
 * expected.
 */
public interface Converter<T> {
  Converter<String> TEXT = new Converters.Text();
  Converter<Path> PATH = new Converters.ToPath();

  /** Decimal or {@code 0x} hex, not negative, with an optional unit: 48k, 48KB, 48KiB, 1.5M. */
  Converter<Long> BYTES = new Converters.ToBytes();

  T convert(String text);

  /** A converter that takes only certain words, which messages and shell completion list. */
  interface Choice<T> extends Converter<T> {
    List<String> choices();
  }

  /** Accepts the constants' names in lower case, with {@code -} for {@code _}. */
  static <E extends Enum<E>> Converter<E> oneOf(E[] constants) {
    return new Converters.ToEnum<>(List.of(constants));
  }
}
