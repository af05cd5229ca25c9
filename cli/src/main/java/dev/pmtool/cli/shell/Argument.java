package dev.pmtool.cli.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** An option or parameter, and once the command line is parsed its typed values. */
public final class Argument<T> {
  private final ArgSpec spec;
  private final Converter<T> converter;

  Argument(ArgSpec spec, Converter<T> converter) {
    this.spec = spec;
    this.converter = converter;
  }

  public boolean isGiven() {
    return !spec.originalStringValues().isEmpty();
  }

  /** Returns every value that counts, in order. */
  public List<T> values() {
    List<T> values = new ArrayList<>();
    List<String> texts = spec.originalStringValues();
    int start = spec.preprocessor() instanceof LastUse use ? use.start() : 0;
    for (String text : texts.subList(start, texts.size())) {
      try {
        values.add(converter.convert(text));
      } catch (UsageException e) {
        throw e.in(name());
      }
    }
    return values;
  }

  /** Returns the last value given. */
  public Optional<T> optional() {
    List<T> values = values();
    return values.isEmpty() ? Optional.empty() : Optional.of(values.get(values.size() - 1));
  }

  /** Returns the last value given; without one, the command line is wrong. */
  public T value() {
    if (!isGiven()) {
      throw new UsageException(name() + " is required");
    }
    return optional().orElseThrow();
  }

  /** Returns what the user knows this argument by. */
  public String name() {
    return spec instanceof OptionSpec option ? option.longestName() : spec.paramLabel();
  }
}
