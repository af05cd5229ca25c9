package dev.pmtool.cli.solve;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.cli.shell.UsageException;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.Strategy;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.model.text.CNames;
import java.util.Optional;

/** The flags with which Nordic's command line describes one region, such as {@code --otp-size}. */
final class RegionFlags {
  private final String name;
  private final Argument<Long> size;
  private final Argument<Long> base;
  private final Argument<String> strategy;
  private final Argument<String> device;
  private final Argument<String> driver;
  private final Argument<String> dynamic;

  RegionFlags(String name, Syntax syntax) {
    if (!CNames.isWord(name)) {
      throw new UsageException(
          "--regions: `" + name + "` must consist of ASCII letters, digits and `_`");
    }
    this.name = name;
    String prefix = "--" + name + "-";
    // For a region named `flash`, this is not the size of an ESP chip's flash.
    syntax.withdraw(prefix + "size");
    size = syntax.option(prefix + "size", "BYTES", Converter.BYTES, "Required.");
    base = syntax.option(prefix + "base-address", "ADDRESS", Converter.BYTES, "Default: 0.");
    strategy =
        syntax.option(
            prefix + "placement-strategy", "STRATEGY", Converter.TEXT, "Default: start_to_end.");
    device = optionalText(syntax, prefix + "device", "The device that drives the region.");
    driver = optionalText(syntax, prefix + "default-driver-kconfig", "The symbol of its driver.");
    dynamic =
        optionalText(syntax, prefix + "dynamic-partition", "What takes the rest, if not app.");
  }

  /** CMake drops an empty value from a command line, and leaves the flag. */
  private static Argument<String> optionalText(Syntax syntax, String flag, String help) {
    return syntax.optionWithImpliedValue(flag, "NAME", Converter.TEXT, "", help);
  }

  Region region() {
    long address = base.optional().orElse(0L);
    if (size.value() > Long.MAX_VALUE - address) {
      throw new UsageException(
          size.name() + ": the region would end past " + Bytes.hex(Long.MAX_VALUE));
    }
    String rest = dynamic.optional().orElse("");
    if (!rest.isEmpty() && !CNames.isWord(rest)) {
      throw new UsageException(dynamic.name() + ": `" + rest + "` is not a partition name");
    }
    return Region.of(name, address, size.value(), Position.COMMAND_LINE)
        .withStrategy(strategy(), rest.isEmpty() ? null : rest)
        .withDevice(device.optional().orElse(""), driver.optional().orElse(""));
  }

  private Strategy strategy() {
    String given = strategy.optional().orElse(Strategy.START_TO_END.keyword());
    Optional<Strategy> named = Strategy.named(given);
    if (named.isEmpty()) {
      throw UsageException.notOneOf(given, Strategy.keywords()).in(strategy.name());
    }
    return named.get();
  }
}
