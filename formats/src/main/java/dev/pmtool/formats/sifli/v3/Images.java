package dev.pmtool.formats.sifli.v3;

import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.sifli.Binary;
import dev.pmtool.formats.sifli.Core;
import dev.pmtool.formats.sifli.Download;
import dev.pmtool.formats.sifli.ImageName;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the partition and the files that each {@code --image NAME=PATH} stands for. */
final class Images {
  static final String MAIN = "main";
  static final String DFU = "dfu";

  private static final String FLASH_TABLE = "ftab";
  private static final String FILE_SYSTEM = "fs_root";

  private final Table table;
  private final InputFiles inputs;
  private final Log log;

  Images(Table table, InputFiles inputs, Log log) {
    this.table = table;
    this.inputs = inputs;
    this.log = log;
  }

  /**
   * Returns the partition that stores an image, if there is one.
   *
   * @throws Refusal if the name could mean several
   */
  Optional<Entry> partitionOf(String name) {
    List<Entry> byRole = byRole(name, table);
    if (byRole.size() == 1) {
      return Optional.of(byRole.get(0));
    }
    Optional<Entry> byName = table.first(entry -> takesImage(entry) && entry.name().equals(name));
    if (byName.isEmpty() && byRole.size() > 1) {
      String names = Words.listed(byRole.stream().map(Entry::name).toList());
      throw new Refusal(
          Diagnostic.error(
                  Code.CONFLICT,
                  byRole.get(1).at(),
                  "the image `" + name + "` could be meant for any of " + names)
              .hint("give it under the name of its partition"));
    }
    return byName;
  }

  /** Returns the usual name of the flash table's or a program's image. */
  static Optional<String> nameOf(Entry entry, Table table) {
    for (String role : List.of(FLASH_TABLE, MAIN, DFU)) {
      if (byRole(role, table).equals(List.of(entry))) {
        return Optional.of(role);
      }
    }
    return holdsCode(entry) ? Optional.of(entry.name()) : Optional.empty();
  }

  private static List<Entry> byRole(String name, Table table) {
    return switch (name) {
      case FLASH_TABLE -> List.of(table.flashTable());
      case MAIN -> table.all(entry -> entry.isApp(Entry.FACTORY) && entry.core() == Core.HCPU);
      case DFU -> table.all(entry -> entry.isApp(Entry.DFU) && entry.core() == Core.HCPU);
      case FILE_SYSTEM -> table.all(Entry::isFileSystem);
      default -> List.of();
    };
  }

  private static boolean holdsCode(Entry entry) {
    return entry.isProgram() || entry.type() == Entry.Type.BOOTLOADER;
  }

  private static boolean takesImage(Entry entry) {
    return holdsCode(entry) || entry.isFileSystem();
  }

  /** Returns the error for an image that has no partition. */
  Diagnostic unknown(String name) {
    List<String> known = new ArrayList<>(List.of(FLASH_TABLE, MAIN, DFU, FILE_SYSTEM));
    known.removeIf(role -> byRole(role, table).size() != 1);
    table.all(Images::takesImage).forEach(entry -> known.add(entry.name()));
    return Diagnostic.error(
            Code.UNDEFINED,
            table.chip().at().wholeFile(),
            "no partition stores the image `" + name + "`")
        .note("the table's images are " + Words.listed(known.stream().distinct().toList()))
        .suggesting(name, known);
  }

  /**
   * Returns the files of an image, each at its partition, and reports those that are too large.
   *
   * @throws Refusal if a file is missing or empty
   */
  List<Download> filesOf(String name, Path path, Entry partition) {
    Binary own = ownFile(name, path, partition);
    own.warnIfElf(log);
    List<Download> downloads = new ArrayList<>(List.of(place(own, partition)));
    if (holdsCode(partition)) {
      Core core = name.equals("lcpu") ? Core.LCPU : name.equals("acpu") ? Core.ACPU : Core.HCPU;
      for (Entry extra : table.all(entry -> entry.isApp(Entry.RESOURCES) && entry.core() == core)) {
        String file = name + "." + extra.name() + ".bin";
        Path beside = own.path().resolveSibling(file);
        long size = inputs.exists(beside) ? inputs.size(beside, Position.COMMAND_LINE) : 0;
        if (size > 0) {
          downloads.add(place(new Binary(new ImageName(name, file), beside, size), extra));
        }
      }
    }
    return downloads;
  }

  private Binary ownFile(String name, Path path, Entry partition) {
    if (!holdsCode(partition) || !Files.isDirectory(inputs.resolve(path))) {
      return Binary.measure(new ImageName(name, ""), path, inputs);
    }
    List<String> files = List.of(name + ".app.bin", name + ".bin");
    for (String file : files) {
      if (inputs.exists(path.resolve(file))) {
        return Binary.measure(new ImageName(name, file), path.resolve(file), inputs);
      }
    }
    throw Binary.unusable(
        name, path, "a directory with neither `" + String.join("` nor `", files) + "`");
  }

  private Download place(Binary file, Entry partition) {
    file.checkFits(partition.size(), partition.label(), partition.at(), log);
    return Download.to(table.storeAddress(partition), file, partition.at());
  }
}
