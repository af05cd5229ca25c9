package dev.pmtool.cli.shell;

import dev.pmtool.model.text.Words;
import dev.pmtool.preprocessor.Units;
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
    @Override
    public Long convert(String text) {
      int start = Math.max(0, text.length() - "KiB".length());
      while (start < text.length() && Units.shift(text.substring(start)) == 0) {
        start++;
      }
      String unit = text.substring(start);
      String digits = unit.isEmpty() ? text : text.substring(0, start).stripTrailing();
      boolean hex = digits.startsWith("0x") || digits.startsWith("0X");
      try {
        if (digits.indexOf('.') >= 0) {
          return Units.fraction(digits + unit);
        }
        long number = hex ? Long.parseLong(digits.substring(2), 16) : Long.parseLong(digits);
        boolean octalOrDecimal = !hex && number > 7 && digits.startsWith("0");
        if (number < 0 || octalOrDecimal) {
          throw notANumber(text);
        }
        return Math.multiplyExact(number, 1L << Units.shift(unit));
      } catch (NumberFormatException | ArithmeticException e) {
        throw notANumber(text);
      }
    }

    private static UsageException notANumber(String text) {
      return new UsageException(
          "`" + text + "` is not a number of bytes such as 4096, 0x1000, 4K or 1.5M");
    }
  }

  record ToEnum<E extends Enum<E>>(List<E> constants) implements Converter.Choice<E> {
    @Override
    public E convert(String text) {
      int index = choices().indexOf(text);
      if (index < 0) {
        throw UsageException.notOneOf(text, choices());
      }
      return constants.get(index);
    }

    @Override
    public List<String> choices() {
      List<String> words = new ArrayList<>();
      for (E constant : constants) {
        words.add(Words.of(constant).replace('_', '-'));
      }
      return words;
    }
  }
}
