package dev.pmtool.cli.shell;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Declares a command's arguments and help. An option's {@code names} are separated by spaces, as in
 * {@code "-o --output"}. Any option may be repeated.
 */
public final class Syntax {
  private final CommandSpec spec = CommandSpec.create();
  private final List<Argument<?>> arguments = new ArrayList<>();
  private final List<String> examples = new ArrayList<>();

  /** Starts with the paragraphs that {@code --help} prints ahead of the options. */
  public Syntax(String... description) {
    String[] paragraphs = new String[description.length];
    for (int i = 0; i < paragraphs.length; i++) {
      paragraphs[i] = literal(description[i]);
    }
    spec.usageMessage()
        .description(paragraphs)
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .width(100)
        .longOptionsMaxWidth(32);
    spec.parser().overwrittenOptionsAllowed(true).expandAtFiles(false);
    spec.interpolateVariables(false);
  }

  /** Adds a whole command line to the examples that end the help. */
  public Syntax example(String commandLine) {
    examples.add("  " + literal(commandLine));
    spec.usageMessage()
        .footerHeading(examples.size() == 1 ? "%nExample:%n" : "%nExamples:%n")
        .footer(examples.toArray(new String[0]));
    return this;
  }

  public Flag flag(String names, String help) {
    OptionSpec option =
        OptionSpec.builder(names.split(" ", -1))
            .type(boolean.class)
            .initialValue(false)
            .description(literal(help))
            .build();
    spec.addOption(option);
    return new Flag(option);
  }

  /** Adds an option that takes one value each time it is given. */
  public <T> Argument<T> option(String names, String label, Converter<T> converter, String help) {
    return add(optionSpec(names, label, converter, help).arity("1").build(), converter);
  }

  /** Adds an option whose value may be left out, and then is {@code implied}. */
  public <T> Argument<T> optionWithImpliedValue(
      String names, String label, Converter<T> converter, String implied, String help) {
    OptionSpec.Builder option = optionSpec(names, label, converter, help);
    return add(option.arity("0..1").fallbackValue(implied).build(), converter);
  }

  /** Adds an option that takes all the values up to the next option. */
  public <T> Argument<T> listOption(
      String names, String label, Converter<T> converter, String help) {
    return add(optionSpec(names, label, converter, help).arity("0..*").build(), converter);
  }

  /** Adds a list option of which only the last use counts, as in Python's argparse. */
  public <T> Argument<T> lastListOption(
      String names, String label, Converter<T> converter, String help) {
    OptionSpec.Builder option = optionSpec(names, label, converter, help);
    return add(option.arity("0..*").preprocessor(new LastUse()).build(), converter);
  }

  /** Adds the next positional parameter, which is required. */
  public <T> Argument<T> parameter(String label, Converter<T> converter, String help) {
    return positional(label, converter, help, "1", "");
  }

  /** Adds the next positional parameter, which may be left out. */
  public <T> Argument<T> optionalParameter(String label, Converter<T> converter, String help) {
    return positional(label, converter, help, "0..1", "");
  }

  /** Adds a parameter that takes all the remaining positional arguments, if any. */
  public <T> Argument<T> parameters(String label, Converter<T> converter, String help) {
    return positional(label, converter, help, "0..*", "..*");
  }

  /**
   * Frees an option's name for another, if it is taken. The old option then counts as not given.
   */
  public void withdraw(String name) {
    OptionSpec option = find(name);
    if (option != null) {
      spec.remove(option);
    }
  }

  /** Looks an option up by name; picocli's own `findOption` searches them all, which is slow. */
  @Nullable OptionSpec find(String name) {
    return spec.optionsMap().get(name);
  }

  CommandSpec spec() {
    return spec;
  }

  /** Throws if any value is malformed, so that wrong usage is found before any work is done. */
  void validate() {
    for (Argument<?> argument : arguments) {
      argument.values();
    }
  }

  private <T> Argument<T> positional(
      String label, Converter<T> converter, String help, String arity, String rest) {
    PositionalParamSpec parameter =
        PositionalParamSpec.builder()
            .index(spec.positionalParameters().size() + rest)
            .arity(arity)
            .required(arity.equals("1"))
            .type(rest.isEmpty() ? String.class : String[].class)
            .paramLabel(label)
            .description(literal(help))
            .build();
    return add(parameter, converter);
  }

  private static OptionSpec.Builder optionSpec(
      String names, String label, Converter<?> converter, String help) {
    OptionSpec.Builder option =
        OptionSpec.builder(names.split(" ", -1))
            .type(String[].class)
            .paramLabel(label)
            .description(literal(help));
    return converter instanceof Converter.Choice<?> words && !words.choices().isEmpty()
        ? option.completionCandidates(words.choices())
        : option;
  }

  private <T> Argument<T> add(ArgSpec argumentSpec, Converter<T> converter) {
    spec.add(argumentSpec);
    Argument<T> argument = new Argument<>(argumentSpec, converter);
    arguments.add(argument);
    return argument;
  }

  /** Escapes text that picocli would take as a format string. */
  private static String literal(String text) {
    return text.replace("%", "%%");
  }
}
