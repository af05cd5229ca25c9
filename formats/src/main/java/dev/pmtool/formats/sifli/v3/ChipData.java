package dev.pmtool.formats.sifli.v3;

import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.io.IoErrors;
import dev.pmtool.formats.sifli.Numbers;
import dev.pmtool.formats.yaml.Mapping;
import dev.pmtool.formats.yaml.Node;
import dev.pmtool.formats.yaml.Yaml;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks a part up in the SDK's {@code tools/SiliconSchema}, which may know newer ones than pm. */
final class ChipData {
  private ChipData() {}

  /**
   * Returns the memories in the package of a part, from the first file that lists it.
   *
   * @throws Refusal if the folder has no chip file, or one is malformed
   */
  static Optional<List<Memory>> memoriesOf(String part, Path folder, InputFiles inputs) {
    for (Path file : chipFiles(folder, inputs)) {
      Optional<List<Memory>> found = memoriesOf(part, inputs.read(file, Position.COMMAND_LINE));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private static Optional<List<Memory>> memoriesOf(String part, SourceFile file) {
    // Most of the file describes pins. Its warnings are nothing that pm's user could act on.
    Mapping chip = Yaml.parse(file, new Log()).asMapping("a chip file");
    for (Node item : Keys.list(Keys.required(chip, "variants"), "variants")) {
      Mapping variant = item.asMapping("a variant");
      if (Keys.word(Keys.required(variant, "part_number"), "part_number").equalsIgnoreCase(part)) {
        Optional<Node> listed = Keys.optional(variant, "memory");
        List<Memory> memories = new ArrayList<>();
        for (Node memory : listed.isEmpty() ? List.<Node>of() : Keys.list(listed.get(), "memory")) {
          memories.add(memory(memory.asMapping("a memory")));
        }
        return Optional.of(memories);
      }
    }
    return Optional.empty();
  }

  private static Memory memory(Mapping keys) {
    return Memory.inPackage(
        Keys.word(Keys.required(keys, "mpi"), "mpi"),
        Keys.oneOf(Keys.required(keys, "type"), "type", ChipReader.ATTACHABLE),
        Numbers.read(Keys.required(keys, "size"), "`size`"));
  }

  private static List<Path> chipFiles(Path folder, InputFiles inputs) {
    Path chips = folder.resolve("chips");
    try (Stream<Path> entries = Files.list(inputs.resolve(chips))) {
      List<Path> files =
          entries
              .map(entry -> chips.resolve(entry.getFileName()).resolve("chip.yaml"))
              .filter(inputs::exists)
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new Refusal(
            Diagnostic.error(
                    Code.MISSING,
                    Position.COMMAND_LINE,
                    "--chip-data: no folder in `" + chips + "` has a `chip.yaml`")
                .hint("give the SDK's tools/SiliconSchema, which is a git submodule"));
      }
      return files;
    } catch (IOException e) {
      throw IoErrors.cannot("read the --chip-data in", chips, e, Position.COMMAND_LINE);
    }
  }
}
