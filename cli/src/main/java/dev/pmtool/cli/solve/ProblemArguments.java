package dev.pmtool.cli.solve;

import dev.pmtool.cli.dts.BoardArguments;
import dev.pmtool.cli.dts.SolveBoard;
import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.formats.ncs.InferredRegions;
import dev.pmtool.formats.ncs.PartitionsFile;
import dev.pmtool.formats.ncs.RegionsFile;
import dev.pmtool.formats.rules.Definitions;
import dev.pmtool.model.device.Device;
import dev.pmtool.model.device.Facts;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.ReservedPartitions;
import dev.pmtool.model.rule.Definition;
import dev.pmtool.model.rule.Fault;
import dev.pmtool.model.rule.Problem;
import dev.pmtool.model.source.Position;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Declares the inputs of a command that solves, and reads them. */
final class ProblemArguments {
  private static final Path USUAL_STATIC_FILE = Path.of("pm_static.yml");

  private final RuleArguments ruleArguments;
  private final Argument<Path> staticFile;
  private final RegionArguments regionArguments;
  private final BoardArguments boardArguments;

  ProblemArguments(Syntax syntax) {
    ruleArguments = new RuleArguments(syntax);
    staticFile =
        syntax.option(
            "--static --static-config",
            "FILE",
            Converter.PATH,
            "Keep the partitions of a pm_static.yml where they are.");
    regionArguments = new RegionArguments(syntax);
    boardArguments = new BoardArguments(syntax);
  }

  /** Must be called from {@link Command#prepare}, for Nordic's flags to be known. */
  void prepare(List<String> arguments) {
    regionArguments.prepare(arguments);
  }

  /**
   * Reads all inputs.
   *
   * @throws Refusal if any has a mistake, once each has been looked at
   */
  SolveInputs read(Invocation invocation) {
    Log log = invocation.log();
    SolveBoard board = boardArguments.read(ruleArguments.options(), invocation);
    Rules rules = ruleArguments.read(invocation, board.headers());
    List<Partition> statics = statics(invocation);
    List<Definition> definitions = Definitions.merge(rules.definitions(), log);
    if (log.hasErrors()) {
      reportFaults(definitions, log);
    }
    List<Region> ofBoard = board.regions(definitions, statics, rules.macros());
    List<Region> stated = regionArguments.read(rules.macros(), ofBoard, invocation);
    log.stopOnErrors();
    boolean lacking =
        stated.size() == ofBoard.size() && Device.of(stated).region(Region.FLASH).isEmpty();
    List<Region> regions = lacking ? unstated(statics, definitions, board, invocation) : stated;
    board.requireNamed(regions);
    Device bare = regionArguments.device(regions, statics, log);
    Facts facts = regionArguments.facts(rules.macros(), invocation);
    Device device = facts.applyTo(bare);
    return new SolveInputs(
        new Problem(device, definitions, ReservedPartitions.pin(statics, device, false)),
        facts,
        board,
        rules.macros());
  }

  /** The solver would tell which faults matter, but a run that does not reach it shows them all. */
  private static void reportFaults(List<Definition> definitions, Log log) {
    for (Definition definition : definitions) {
      for (Fault fault : definition.faults()) {
        log.report(fault.error());
      }
    }
  }

  private List<Partition> statics(Invocation invocation) {
    Log log = invocation.log();
    if (!staticFile.isGiven()) {
      if (ruleArguments.isDefault() && invocation.inputs().exists(USUAL_STATIC_FILE)) {
        log.report(
            Diagnostic.warning(
                    Code.IGNORED,
                    Position.of(USUAL_STATIC_FILE),
                    "this file is not used, so its partitions may move")
                .hint("add `--static pm_static.yml`, or name the rule files to solve without it"));
      }
      return List.of();
    }
    try {
      return PartitionsFile.readStatic(
          invocation.inputs().read(staticFile.value(), Position.COMMAND_LINE), log);
    } catch (Refusal refusal) {
      log.report(refusal);
      return List.of();
    }
  }

  /** The last sources of regions: a frozen static file, then a regions.yml beside the rules. */
  private List<Region> unstated(
      List<Partition> statics,
      List<Definition> definitions,
      SolveBoard board,
      Invocation invocation) {
    Log log = invocation.log();
    Optional<Path> beside = ruleArguments.besideFirst("regions.yml", invocation.inputs());
    if (beside.isPresent()) {
      List<Region> listed =
          RegionsFile.read(invocation.inputs().read(beside.get(), Position.COMMAND_LINE), log);
      if (!InferredRegions.overrule(statics, listed)) {
        return listed;
      }
    }
    if (staticFile.isGiven()) {
      return InferredRegions.ofFrozen(statics, Position.of(staticFile.value()), log);
    }
    board.explainMissingFlash();
    if (definitions.isEmpty() && ruleArguments.isDefault()) {
      throw new Refusal(
          Diagnostic.error(Code.MISSING, Position.COMMAND_LINE, "there are no rules to solve")
              .hint("start a `pm.yml` with `pm init`, name rule files, or give `--static FILE`"));
    }
    throw new Refusal(
        Diagnostic.error(Code.MISSING, Position.COMMAND_LINE, "nothing says how large the flash is")
            .hint("name the chip, as in `--soc nrf52840`, or give `--regions-file` or `--dts`")
            .hint(
                "or define `CONFIG_FLASH_SIZE`, by `--config .config` or an included autoconf.h"));
  }
}
