package dev.pmtool.cli.shell;

import dev.pmtool.formats.Formats;
import dev.pmtool.formats.spi.Format;
import dev.pmtool.formats.spi.Option;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Lays out {@code --help}: a command's own options first, and the shared ones by subject. */
final class HelpText {
  /** Up to so many options are easier to read as one list. */
  private static final int MOST_UNGROUPED = 12;

  private static final String OWN = "Options";

  private HelpText() {}

  static String of(CommandLine command, boolean colour) {
    command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpText::options);
    return command.setSeparator(" ").getUsageMessage(colour ? Help.Ansi.ON : Help.Ansi.OFF);
  }

  /** Returns the options under each heading, in the order in which they are shown. */
  private static Map<String, List<String>> subjects() {
    Map<String, List<String>> subjects = new LinkedHashMap<>();
    subjects.put(OWN, List.of());
    subjects.put(
        "The chip",
        List.of(
            "--soc",
            "--dts",
            "--regions-file",
            "--erase-size",
            "--write-size",
            "--reserve",
            "--release",
            "--secure-granule",
            "--protect-block"));
    subjects.put("MCUboot", List.of("--swap", "--compressed", "--max-sectors"));
    subjects.put(
        "Kconfig and macros", List.of("--config", "-I", "-D", "--include-for", "--config-for"));
    subjects.put(
        "Devicetree", List.of("--dts-overlay", "--node", "--dts-style", "--bindings-dirs"));
    subjects.put(
        "Nordic's command line",
        List.of(
            "--input-files",
            "--regions",
            "--output-partitions",
            "--output-regions",
            "--config-file",
            "--header-dir"));
    for (Format format : Formats.ALL) {
      // By their help, since a command may have an option of its own with the same name.
      subjects.put(format.description(), format.readOptions().stream().map(Option::help).toList());
    }
    subjects.put("Messages", List.of("--quiet", "--strict", "--message-format", "--help"));
    return subjects;
  }

  private static String options(Help help) {
    List<OptionSpec> shown =
        help.commandSpec().options().stream().filter(option -> !option.hidden()).toList();
    if (shown.size() <= MOST_UNGROUPED) {
      return help.optionList();
    }
    Map<String, List<String>> subjects = subjects();
    Map<String, List<OptionSpec>> grouped =
        shown.stream().collect(Collectors.groupingBy(option -> subjectOf(option, subjects)));
    StringBuilder text = new StringBuilder();
    for (String subject : subjects.keySet()) {
      if (grouped.containsKey(subject)) {
        text.append(help.createHeading("%n%s:%n", subject))
            .append(help.optionListExcludingGroups(grouped.get(subject)));
      }
    }
    return text.toString();
  }

  private static String subjectOf(OptionSpec option, Map<String, List<String>> subjects) {
    return subjects.entrySet().stream()
        .filter(
            subject ->
                !Collections.disjoint(
                    subject.getValue(),
                    List.of(option.longestName(), String.join("", option.description()))))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(OWN);
  }
}
