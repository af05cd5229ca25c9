package dev.pmtool.cli.preprocess;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Command;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.preprocessor.Preprocessor;
import java.nio.file.Path;
import java.util.Optional;

/** {@code pm preprocess}: prints a file as the rule reader sees it. */
public final class PreprocessCommand implements Command {
  private final Syntax syntax =
      new Syntax("Print a rule file with its includes, conditionals and macros worked out.")
          .example("pm preprocess pm.yml -I build/zephyr/include/generated")
          .example("pm preprocess pm.yml --config build/zephyr/.config -D BOOT_SIZE=0xc000");
  private final Argument<Path> file =
      syntax.parameter("FILE", Converter.PATH, "The file to preprocess.");
  private final PreprocessorArguments arguments = new PreprocessorArguments(syntax);

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public void run(Invocation invocation) {
    SourceFile source = invocation.inputs().read(file.value(), Position.COMMAND_LINE);
    Preprocessor preprocessor = new Preprocessor(invocation.inputs(), invocation.log());
    invocation.emit(Optional.empty(), preprocessor.run(source, arguments.options()).text());
  }
}
