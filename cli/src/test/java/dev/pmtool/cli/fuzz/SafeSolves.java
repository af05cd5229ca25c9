package dev.pmtool.cli.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Runs {@code pm solve --safe}, which must write a layout that passes, or refuse with a cause. */
final class SafeSolves {
  /** Only these flags are passed on, so that no input can name a file. */
  private static final Set<String> FACTS =
      Set.of(
          "--soc",
          "--erase-size",
          "--write-size",
          "--reserve",
          "--release",
          "--secure-granule",
          "--protect-block",
          "--swap",
          "--compressed",
          "--max-sectors");

  private static final String RULES_FOR_A_BOARD =
      """
      mcuboot: {size: 48K, placement: {before: mcuboot_primary}}
      mcuboot_primary: {span: [app]}
      mcuboot_secondary: {share_size: mcuboot_primary, placement: {after: mcuboot_primary}}
      mcuboot_scratch: {size: 4K, placement: {after: mcuboot_secondary}}
      settings_storage: {size: 8K, placement: {before: end}}
      """;

  private SafeSolves() {}

  /**
   * Takes lines of {@code --flag=value}, and after a form feed each the regions file, the rules and
   * the static file.
   */
  static Workspace.Result solve(Workspace work, String text) {
    String[] parts = (text + "\f\f\f").split("\f", 5);
    work.write("regions.yml", parts[1]).write("pm.yml", parts[2]);
    List<String> command = new ArrayList<>(List.of("solve", "--safe"));
    parts[0].lines().filter(line -> FACTS.contains(line.split("=", 2)[0])).forEach(command::add);
    if (!parts[3].isBlank()) {
      work.write("pm_static.yml", parts[3]);
      command.add("--static=pm_static.yml");
    }
    return judged(work, command);
  }

  /** Solves the usual MCUboot rules for a board's devicetree, and writes their overlay. */
  static Workspace.Result solveFor(Workspace work, byte[] board) {
    work.write("board.dts", withoutIncludes(new String(board, ISO_8859_1)).getBytes(ISO_8859_1))
        .write("pm.yml", RULES_FOR_A_BOARD);
    return judged(
        work,
        List.of("solve", "--safe", "--dts=board.dts", "--overlay=a.overlay", "--swap=scratch"));
  }

  private static String withoutIncludes(String text) {
    return text.replace("inc", "INC");
  }

  private static Workspace.Result judged(Workspace work, List<String> command) {
    List<String> arguments = new ArrayList<>(command);
    arguments.add("--message-format=json");
    Workspace.Result result = work.pm(arguments.toArray(String[]::new));
    assertThat(result.err()).doesNotContain("\"internal\"", "out of memory");
    if (result.status() == 0) {
      Workspace.Result readBack = work.pm("report", "build/partitions.yml");
      assertThat(readBack.status()).as(readBack.err()).isZero();
    } else {
      assertThat(result.err()).contains("error");
      assertThat(work.path("build")).doesNotExist();
    }
    return result;
  }
}
