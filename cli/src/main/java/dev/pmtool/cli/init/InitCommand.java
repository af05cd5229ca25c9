package dev.pmtool.cli.init;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Command;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Flag;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.cli.shell.UsageException;
import dev.pmtool.formats.io.OutputFiles;
import dev.pmtool.formats.ncs.RegionsFile;
import dev.pmtool.formats.rules.RuleFile;
import dev.pmtool.formats.starter.Schema;
import dev.pmtool.formats.starter.StarterRules;
import dev.pmtool.model.device.Boot;
import dev.pmtool.model.device.Device;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.layout.ReservedPartitions;
import dev.pmtool.model.rule.Definition;
import dev.pmtool.model.rule.Problem;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.solver.Solver;
import dev.pmtool.solver.safe.SafeSolver;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;

/** {@code pm init}: the first rules of a project, and the description of its device. */
public final class InitCommand implements Command {
  private final Syntax syntax =
      new Syntax(
              "Start a project: write a pm.yml with MCUboot, two slots and settings, and a"
                  + " regions.yml that describes the device. Nothing is overwritten.")
          .example("pm init --soc nrf52840")
          .example("pm init --flash-size 1M --flash-base 0x08000000 --erase-size 4x16K,64K,7x128K")
          .example(
              "pm init firmware --flash-size 64K --ram-size 8K --erase-size 1K --no-bootloader");
  private final Argument<Path> directory =
      syntax.optionalParameter("DIR", Converter.PATH, "The project's folder. Default: this one.");
  private final Flag noBootloader =
      syntax.flag("--no-bootloader", "Only an application and settings.");
  private final ChipArguments chip = new ChipArguments(syntax);

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public void run(Invocation invocation) {
    Device described = chip.read(invocation);
    Boot boot = described.boot();
    if (noBootloader.isSet() && boot.mode() != null) {
      throw new UsageException("--swap describes MCUboot, so it cannot go with --no-bootloader");
    }
    Path folder = directory.optional().orElse(Path.of(""));
    Path rulesFile = folder.resolve("pm.yml");
    Path regionsFile = folder.resolve("regions.yml");
    Path schemaFile = folder.resolve(Schema.FILE_NAME);
    refuseToOverwrite(List.of(rulesFile, regionsFile), invocation);

    Region flash = described.region(Region.FLASH).orElseThrow();
    String flags = solveFlags(flash, boot);
    StarterRules starter = new StarterRules(flash, "pm solve" + flags);
    String rules =
        noBootloader.isSet() ? starter.withoutBootloader() : starter.withMcuboot(boot.mode());
    List<Definition> definitions = RuleFile.read(SourceFile.of("pm.yml", rules), invocation.log());
    String regions = RegionsFile.write(chip.narrow(described, definitions).regions());
    requireLayout(definitions, regions, boot);

    OutputFiles files =
        new OutputFiles().add(rulesFile, rules).add(regionsFile, Schema.REGIONS_LINE + regions);
    if (!exists(schemaFile, invocation)) {
      files.add(schemaFile, Schema.content());
    }
    StringBuilder text = new StringBuilder();
    for (Path written : invocation.write(files)) {
      text.append("Wrote ").append(written).append('\n');
    }
    if (!flash.sectors().isKnown()) {
      text.append(
          "\nAdd the flash's `erase_size` to regions.yml, so that pm can check the layout.\n");
    }
    String argument = directory.isGiven() ? " " + asArgument(rulesFile) : "";
    invocation.print(text + "\nNext: pm solve" + argument + flags + "\n");
  }

  private static void refuseToOverwrite(List<Path> files, Invocation invocation) {
    for (Path file : files) {
      if (exists(file, invocation)) {
        invocation
            .log()
            .report(
                Diagnostic.error(
                        Code.CONFLICT,
                        Position.of(file),
                        "this exists, and `pm init` overwrites nothing")
                    .hint("name another folder, or remove the file"));
      }
    }
    invocation.log().stopOnErrors();
  }

  private static boolean exists(Path file, Invocation invocation) {
    return Files.exists(invocation.inputs().resolve(file), LinkOption.NOFOLLOW_LINKS);
  }

  /** Returns what {@code pm solve} needs to be told, since regions.yml describes only memories. */
  private static String solveFlags(Region flash, Boot boot) {
    return (flash.sectors().isKnown() ? " --safe" : "")
        + (boot.mode() == null ? "" : " --swap " + boot.mode().keyword())
        + (boot.compressed() ? " --compressed" : "")
        + (boot.maxSectors() == 0 ? "" : " --max-sectors " + boot.maxSectors());
  }

  /** Solves the two files, so that no project starts with rules that its device cannot meet. */
  private void requireLayout(List<Definition> rules, String regions, Boot boot) {
    Log trial = new Log();
    try {
      Device device =
          new Device(RegionsFile.read(SourceFile.of("regions.yml", regions), trial), boot);
      Problem problem =
          new Problem(device, rules, ReservedPartitions.pin(List.of(), device, false));
      if (device.region(Region.FLASH).orElseThrow().sectors().isKnown()) {
        SafeSolver.solve(problem, trial);
      }
      Solver.solve(problem, trial);
    } catch (Refusal refusal) {
      Diagnostic error =
          Diagnostic.error(
              Code.NO_SPACE, Position.COMMAND_LINE, "the starter layout does not suit this device");
      for (Diagnostic cause : refusal.diagnostics()) {
        if (cause.severity() == Severity.ERROR) {
          error = error.note(cause.message());
          for (Diagnostic.Note note : cause.notes()) {
            error = error.note(note.message());
          }
          for (String hint : cause.hints()) {
            error = error.hint(hint);
          }
        }
      }
      throw new Refusal(
          noBootloader.isSet()
              ? error.hint("check the sizes: a number without K or M is in bytes")
              : error.hint("`--swap single` and `--no-bootloader` need less flash"));
    }
  }

  /** Quotes a path that the shell would otherwise split or expand. */
  private static String asArgument(Path path) {
    String text = path.toString();
    if (text.matches("[\\w./:\\\\-]+")) {
      return text;
    }
    return File.separatorChar == '\\' ? '"' + text + '"' : "'" + text.replace("'", "'\\''") + "'";
  }
}
