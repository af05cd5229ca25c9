package dev.pmtool.cli.shell;

import dev.pmtool.model.text.Words;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The stock converters. They are classes because the first lambda of a run is slow to link. */
final class Converters {
  private Converters() {}

  static final class Text implements Converter<String> {
    @Override
    public String convert(String text) {
      return text;
    }
  }

  static final class ToPath implements Converter<Path> {
    @Override
    public Path convert(String text) {
      if (text.isEmpty()) {
        throw new UsageException("the path is empty");
      }
      try {
        return Path.of(text);
      } catch (InvalidPathException e) {
        throw new UsageException("`" + text + "` is not a usable path: " + e.getReason());
      }
    }
  }

  static final class ToBytes implements Converter<Long> {
    private static final String UNITS = "KMG";

    @Override
    public Long convert(String text) {
      String digits = text.endsWith("iB") ? text.substring(0, text.length() - 2) : text;
      int unit = digits.isEmpty() ? 0 : UNITS.indexOf(digits.charAt(digits.length() - 1)) + 1;
      digits = unit == 0 ? text : digits.substring(0, digits.length() - 1);
      boolean hex = digits.startsWith("0x") || digits.startsWith("0X");
      try {
        long number = hex ? Long.parseLong(digits.substring(2), 16) : Long.parseLong(digits);
        boolean octalOrDecimal = !hex && number > 7 && digits.startsWith("0");
        if (number < 0 || octalOrDecimal) {
          throw notANumber(text);
        }
        return Math.multiplyExact(number, 1L << (10 * unit));
      } catch (NumberFormatException | ArithmeticException e) {
        throw notANumber(text);
      }
    }

    private static UsageException notANumber(String text) {
      return new UsageException("`" + text + "` is not a number such as 4096, 0x1000 or 4K");
    }
  }

  record ToEnum<E extends Enum<E>>(List<E> constants) implements Converter<E> {
    @Override
    public E convert(String text) {
      int index = choices().indexOf(text);
      if (index < 0) {
        throw UsageException.notOneOf(text, choices());
      }
      return constants.get(index);
    }

    /** Returns all the words allowed, for messages and shell completion. */
    List<String> choices() {
      List<String> words = new ArrayList<>();
      for (E constant : constants) {
        words.add(Words.of(constant).replace('_', '-'));
      }
      return words;
    }
  }
}
