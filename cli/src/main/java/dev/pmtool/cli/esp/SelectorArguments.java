package dev.pmtool.cli.esp;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Flag;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.cli.shell.UsageException;
import dev.pmtool.formats.esp.flash.Selector;
import java.util.ArrayList;
import java.util.List;

/** The flags that say which partition {@code parttool} works on. */
final class SelectorArguments {
  private final Argument<String> name;
  private final Argument<String> type;
  private final Argument<String> subtype;
  private final Flag bootDefault;

  SelectorArguments(Syntax syntax) {
    name =
        syntax.option(
            "-n --partition-name", "NAME", Converter.TEXT, "Select the partition by name.");
    type =
        syntax.option(
            "-t --partition-type",
            "TYPE",
            Converter.TEXT,
            "Select the first of this type and subtype.");
    subtype =
        syntax.option(
            "-s --partition-subtype", "SUBTYPE", Converter.TEXT, "The subtype that goes with -t.");
    bootDefault =
        syntax.flag(
            "-d --partition-boot-default", "Select the factory app, or else the lowest OTA slot.");
  }

  Selector selector() {
    if (type.isGiven() != subtype.isGiven()) {
      throw new UsageException("--partition-type and --partition-subtype go together");
    }
    List<Selector> given = new ArrayList<>();
    if (name.isGiven()) {
      given.add(new Selector.ByName(name.value()));
    }
    if (type.isGiven()) {
      given.add(new Selector.ByType(type.value(), subtype.value()));
    }
    if (bootDefault.isSet()) {
      given.add(new Selector.BootDefault());
    }
    if (given.size() != 1) {
      throw new UsageException(
          "give exactly one of --partition-name, --partition-type and --partition-boot-default");
    }
    return given.get(0);
  }
}
