package dev.pmtool.cli;

import dev.pmtool.cli.dts.MacrosCommand;
import dev.pmtool.cli.esp.CheckSizesCommand;
import dev.pmtool.cli.esp.GenCommand;
import dev.pmtool.cli.esp.ParttoolCommand;
import dev.pmtool.cli.hex.MergeHexCommand;
import dev.pmtool.cli.init.InitCommand;
import dev.pmtool.cli.layout.CheckCommand;
import dev.pmtool.cli.layout.ConvertCommand;
import dev.pmtool.cli.layout.DiffCommand;
import dev.pmtool.cli.ncs.FreezeCommand;
import dev.pmtool.cli.ncs.MigrateCommand;
import dev.pmtool.cli.ncs.OutputCommand;
import dev.pmtool.cli.preprocess.PreprocessCommand;
import dev.pmtool.cli.report.ReportCommand;
import dev.pmtool.cli.shell.Command;
import dev.pmtool.cli.shell.CommandRunner;
import dev.pmtool.cli.sifli.FlashScriptCommand;
import dev.pmtool.cli.sifli.FtabCommand;
import dev.pmtool.cli.sifli.HeaderCommand;
import dev.pmtool.cli.solve.ExplainCommand;
import dev.pmtool.cli.solve.SolveCommand;
import java.util.List;

/** Every command. Only the one that is run gets loaded, with the libraries that it needs. */
enum Subcommand {
  INIT("init", "Start a project with a first pm.yml."),
  SOLVE("solve", "Solve rule files into partitions.yml, pm_config.h and pm.config."),
  EXPLAIN("explain", "Say why a partition lies where it does."),
  FREEZE("freeze", "Turn a shipped layout into pm_static.yml."),
  DIFF("diff", "Say whether shipped devices can take a new layout."),
  CHECK("check", "Find faults that would only show on the device."),
  REPORT("report", "Draw the memory map."),
  CONVERT("convert", "Convert a layout to devicetree or another format."),
  MIGRATE("migrate", "Move a build off Partition Manager, with the same addresses."),
  MERGE_HEX("merge-hex", "Merge the partitions' Intel HEX or ELF files."),
  OUTPUT("output", "Write headers and pm.config from solved layouts."),
  PREPROCESS("preprocess", "Print a rule file as the solver sees it."),
  DTS_MACROS("dts macros", "Generate Zephyr's legacy DT_* macros."),
  ESP_GEN("esp gen", "Convert an ESP-IDF table between CSV and binary."),
  ESP_CHECK_SIZES("esp check-sizes", "Check that ESP-IDF binaries fit their partitions."),
  ESP_PARTTOOL("esp parttool", "Read, write, erase or look up an ESP-IDF partition."),
  SIFLI_HEADER("sifli header", "Generate ptab.h from a SiFli table."),
  SIFLI_FTAB("sifli ftab", "Generate ftab.c or ftab.bin from a SiFli table."),
  SIFLI_FLASH_SCRIPT("sifli flash-script", "Generate a download script from a SiFli table.");

  private final String words;
  private final String summary;

  Subcommand(String words, String summary) {
    this.words = words;
    this.summary = summary;
  }

  /** Returns what is typed after {@code pm}. */
  List<String> words() {
    return List.of(words.split(" ", -1));
  }

  String summary() {
    return summary;
  }

  CommandRunner runner() {
    return new CommandRunner("pm " + words, create());
  }

  private Command create() {
    return switch (this) {
      case INIT -> new InitCommand();
      case SOLVE -> new SolveCommand();
      case EXPLAIN -> new ExplainCommand();
      case FREEZE -> new FreezeCommand();
      case DIFF -> new DiffCommand();
      case CHECK -> new CheckCommand();
      case REPORT -> new ReportCommand();
      case CONVERT -> new ConvertCommand();
      case MIGRATE -> new MigrateCommand();
      case MERGE_HEX -> new MergeHexCommand();
      case OUTPUT -> new OutputCommand();
      case PREPROCESS -> new PreprocessCommand();
      case DTS_MACROS -> new MacrosCommand();
      case ESP_GEN -> new GenCommand();
      case ESP_CHECK_SIZES -> new CheckSizesCommand();
      case ESP_PARTTOOL -> new ParttoolCommand();
      case SIFLI_HEADER -> new HeaderCommand();
      case SIFLI_FTAB -> new FtabCommand();
      case SIFLI_FLASH_SCRIPT -> new FlashScriptCommand();
    };
  }
}
