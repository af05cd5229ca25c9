package dev.pmtool.formats.sifli.v3;

import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.sifli.Binary;
import dev.pmtool.formats.sifli.CText;
import dev.pmtool.formats.sifli.Core;
import dev.pmtool.formats.sifli.Device;
import dev.pmtool.formats.sifli.Download;
import dev.pmtool.formats.sifli.Generator;
import dev.pmtool.formats.sifli.ImageName;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Makes the files of a build from a {@code ptab.yaml}. */
public final class YamlGenerator implements Generator {
  private final Table table;
  private final Images images;
  private final InputFiles inputs;
  private final Log log;

  /**
   * Reads a table with its overlays.
   *
   * @param device must be of the table's family, if it is given
   * @throws Refusal after reporting every mistake
   */
  public YamlGenerator(
      Path path, TableOptions options, Optional<Device> device, InputFiles inputs, Log log) {
    this.table = TableReader.read(inputs.read(path, Position.COMMAND_LINE), options, inputs, log);
    this.images = new Images(table, inputs, log);
    this.inputs = inputs;
    this.log = log;
    device.ifPresent(this::checkFamily);
    table.entries().forEach(this::checkFits32Bits);
    log.stopOnErrors();
  }

  private void checkFamily(Device device) {
    Chip chip = table.chip();
    if (device.chip() != chip.family().number()) {
      log.error(
          Code.CONFLICT,
          chip.at(),
          "the `chip` " + chip.part() + " is of another family than --device " + device.name());
    }
  }

  private void checkFits32Bits(Entry entry) {
    Chip chip = table.chip();
    checkFits32Bits(entry, "address", table.macroAddress(entry));
    checkFits32Bits(entry, "size", entry.size());
    entry
        .exec()
        .ifPresent(
            exec -> checkFits32Bits(entry, "`exec` address", chip.busAddress(exec, entry.core())));
  }

  private void checkFits32Bits(Entry entry, String what, long value) {
    if (value > CText.MAX_WORD) {
      log.error(
          Code.OUT_OF_BOUNDS,
          entry.at(),
          "the %s of %s, %s, needs more than 32 bits"
              .formatted(what, entry.label(), Bytes.hex(value)));
    }
  }

  @Override
  public String header(String program, Core core) {
    return Header.write(table, program, core, log);
  }

  @Override
  public byte[] flashTable(Map<String, Path> paths, Path output) {
    if (output.toString().toLowerCase(Locale.ROOT).endsWith(".c")) {
      log.report(
          Diagnostic.error(
                  Code.BAD_VALUE,
                  Position.COMMAND_LINE,
                  "the flash table of a version 3 table is a binary, not the C of `" + output + "`")
              .hint("name the output ftab.bin"));
    }
    Set<String> given = new HashSet<>();
    paths.forEach(
        (name, path) -> {
          try {
            Optional<Entry> dfu =
                name.equals(Images.DFU) ? FtabBinary.principal(table, Entry.DFU) : Optional.empty();
            Entry partition =
                dfu.or(() -> images.partitionOf(name))
                    .orElseThrow(() -> new Refusal(images.unknown(name)));
            given.add(partition.name());
            images.filesOf(name, path, partition);
          } catch (Refusal refusal) {
            log.report(refusal);
          }
        });
    return new FtabBinary(table, log).write(given);
  }

  @Override
  public List<Download> downloads(Map<String, Path> paths) {
    List<Download> downloads = new ArrayList<>();
    paths.forEach(
        (name, path) -> {
          try {
            Optional<Entry> partition = images.partitionOf(name);
            downloads.addAll(
                partition.isPresent()
                    ? images.filesOf(name, path, partition.get())
                    : List.of(withoutPartition(name, path)));
          } catch (Refusal refusal) {
            log.report(refusal);
          }
        });
    log.stopOnErrors();
    return downloads;
  }

  private Download withoutPartition(String name, Path path) {
    if (!Binary.isHex(path)) {
      throw new Refusal(
          images.unknown(name).note("only a .hex file, which carries its addresses, needs none"));
    }
    return Download.ofHex(Binary.measure(new ImageName(name, ""), path, inputs));
  }
}
