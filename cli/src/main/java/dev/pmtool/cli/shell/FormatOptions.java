package dev.pmtool.cli.shell;

import dev.pmtool.formats.spi.Option;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Puts the options that formats declare on a command's line, and gives the formats their values.
 */
public final class FormatOptions implements Option.Values {
  private final Syntax syntax;

  /** An option that is withdrawn later stays here, so that its namesake is not taken for it. */
  private final Map<String, OptionSpec> declared = new HashMap<>();

  public FormatOptions(Syntax syntax) {
    this.syntax = syntax;
  }

  /** Declares options. One that the command already has, by that name, serves the format too. */
  public FormatOptions declare(List<Option<?>> options) {
    for (Option<?> option : options) {
      boolean isNew = find(option) == null;
      if (isNew && option.isFlag()) {
        syntax.flag(option.name(), option.help());
      } else if (isNew) {
        declare(option, option.name());
      }
      declared.put(option.name(), syntax.find(option.name()));
    }
    return this;
  }

  /** Declares an option under other names. */
  public <T> Argument<T> declare(Option<T> option, String names) {
    return option.takesList()
        ? syntax.listOption(names, option.label(), converter(option), option.help())
        : syntax.option(names, option.label(), converter(option), option.help());
  }

  @Override
  public <T> List<T> all(Option<T> option) {
    OptionSpec spec = find(option);
    if (spec != null && option.isFlag()) {
      return new Flag(spec).isSet() ? List.of(option.parse("")) : List.of();
    }
    return spec == null ? List.of() : new Argument<>(spec, converter(option)).values();
  }

  private @Nullable OptionSpec find(Option<?> option) {
    return declared.getOrDefault(option.name(), syntax.find(option.name()));
  }

  /** Returns a converter that reads values as an option does. */
  public static <T> Converter<T> converter(Option<T> option) {
    return new Converter.Choice<>() {
      @Override
      public T convert(String text) {
        if (!choices().isEmpty() && !choices().contains(text)) {
          throw UsageException.notOneOf(text, choices());
        }
        try {
          return option.parse(text);
        } catch (IllegalArgumentException e) {
          throw new UsageException(String.valueOf(e.getMessage()));
        }
      }

      @Override
      public List<String> choices() {
        return option.choices();
      }
    };
  }
}
