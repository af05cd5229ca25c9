package dev.pmtool.formats.dts;

import dev.pmtool.formats.dts.syntax.Devicetree;
import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.preprocessor.Options;
import java.nio.file.Path;

/** Reads devicetrees from text. */
public final class Trees {

  private Trees() {}

  public static Devicetree read(String source) {
    InputFiles files = new InputFiles(Path.of("no-such-folder"));
    return Devicetree.read(SourceFile.of("t.dts", source), Options.NONE, files, new Log());
  }

  /** Reads a whole tree whose root has one-cell addresses and sizes, and these contents. */
  public static Devicetree board(String contents) {
    return read("/dts-v1/; / { #address-cells = <1>; #size-cells = <1>;\n" + contents + "};");
  }
}
