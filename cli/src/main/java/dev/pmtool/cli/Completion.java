package dev.pmtool.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the bash and zsh completion script that the build puts into the archives. */
final class Completion {
  private Completion() {}

  /** Takes the file to write. */
  public static void main(String[] arguments) throws IOException {
    Files.writeString(Path.of(arguments[0]), AutoComplete.bash("pm", commandTree()));
  }

  private static CommandLine commandTree() {
    CommandLine pm = group("pm");
    pm.getCommandSpec().addOption(OptionSpec.builder("--version").build());
    for (Subcommand command : Subcommand.values()) {
      List<String> words = command.words();
      CommandLine parent = words.size() == 1 ? pm : child(pm, words.get(0));
      String name = words.get(words.size() - 1);
      parent.addSubcommand(name, new CommandLine(command.runner().spec().name(name)));
    }
    return pm;
  }

  private static CommandLine child(CommandLine parent, String name) {
    CommandLine child = parent.getSubcommands().get(name);
    if (child == null) {
      child = group(name);
      parent.addSubcommand(name, child);
    }
    return child;
  }

  private static CommandLine group(String name) {
    return new CommandLine(
        CommandSpec.create().name(name).addOption(OptionSpec.builder("--help").build()));
  }
}
