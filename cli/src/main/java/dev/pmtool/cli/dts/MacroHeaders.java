package dev.pmtool.cli.dts;

import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.formats.dts.hardware.Board;
import dev.pmtool.formats.dts.macro.LegacyMacros;
import dev.pmtool.formats.dts.syntax.Devicetree;
import dev.pmtool.model.source.SourceFile;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A board's legacy macros for rule files. They are made only when a file includes them, so that
 * their faults concern no other run.
 */
final class MacroHeaders implements Supplier<SourceFile> {
  static final String OLD_NAME = "generated_dts_board_unfixed.h";
  static final String NEW_NAME = "devicetree_legacy_unfixed.h";

  private final Devicetree tree;
  private final List<Path> bindings;
  private final Invocation invocation;
  private @Nullable SourceFile header;

  MacroHeaders(Devicetree tree, List<Path> bindings, Invocation invocation) {
    this.tree = tree;
    this.bindings = List.copyOf(bindings);
    this.invocation = invocation;
  }

  @Override
  public SourceFile get() {
    if (header == null) {
      Board board = Board.of(tree, bindings, invocation.inputs(), invocation.log());
      header = SourceFile.of(NEW_NAME, LegacyMacros.headerForRules(board, invocation.log()));
    }
    return header;
  }
}
