package dev.pmtool.formats.spi;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A command-line option that a format declares. It may be given more than once. */
public abstract class Option<T> {
  /** The values that a command line gave to options. */
  public interface Values {
    /** Returns every value, in order. */
    <T> List<T> all(Option<T> option);

    /** Tells whether an option was given. */
    default boolean isSet(Option<?> option) {
      return !all(option).isEmpty();
    }

    default <T> Optional<T> last(Option<T> option) {
      List<T> values = all(option);
      return values.isEmpty() ? Optional.empty() : Optional.of(values.get(values.size() - 1));
    }
  }

  private final String name;
  private final String label;
  private final String help;

  /** Creates an option, as in {@code ("--node", "REGION=LABEL", "A region's node.")}. */
  protected Option(String name, String label, String help) {
    this.name = name;
    this.label = label;
    this.help = help;
  }

  /** Returns an option that takes any text. */
  public static Option<String> text(String name, String label, String help) {
    return new Option<>(name, label, help) {
      @Override
      public String parse(String text) {
        return text;
      }
    };
  }

  /** Returns an option that takes no value. */
  public static Option<Boolean> flag(String name, String help) {
    return new Option<>(name, "", help) {
      @Override
      public Boolean parse(String text) {
        return true;
      }
    };
  }

  /** Returns an option that takes a file or folder. */
  public static Option<Path> path(String name, String label, String help) {
    return new Option<>(name, label, help) {
      @Override
      public Path parse(String text) {
        if (text.isEmpty()) {
          throw new IllegalArgumentException("the path is empty");
        }
        return Path.of(text);
      }
    };
  }

  /**
   * Returns the value that a user's text stands for.
   *
   * @throws IllegalArgumentException with a message that says what is expected
   */
  public abstract T parse(String text);

  /** Tells whether the option takes no value. */
  public boolean isFlag() {
    return label.isEmpty();
  }

  /** Tells whether one use takes all the values up to the next option. */
  public boolean takesList() {
    return false;
  }

  /** Returns the only words allowed, for shell completion; none if any text may do. */
  public List<String> choices() {
    return List.of();
  }

  public String name() {
    return name;
  }

  public String label() {
    return label;
  }

  public String help() {
    return help;
  }
}
