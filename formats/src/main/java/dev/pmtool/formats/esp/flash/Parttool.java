package dev.pmtool.formats.esp.flash;

import dev.pmtool.formats.esp.BinaryTable;
import dev.pmtool.formats.esp.Entry;
import dev.pmtool.formats.esp.TableFiles;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.model.text.Words;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The operations on one partition of a flash. Each makes all of its checks before it changes
 * anything, and throws a {@link Refusal} if one fails.
 *
 * @param tableFile the table to go by; if empty, the one in the flash
 */
public record Parttool(Flash flash, Optional<Path> tableFile, TableFiles files) {
  /** Returns the partitions that match, if any, the preferred one first. */
  public List<Entry> find(Selector selector) {
    return select(table(), selector);
  }

  /** Saves a whole partition in a file, and returns the partition. */
  public Entry read(Selector selector, Path output) {
    Entry partition = require(selector);
    flash.read(partition, output);
    return partition;
  }

  /** Erases a partition, even a read-only one, and returns it. */
  public Entry erase(Selector selector) {
    Entry partition = require(selector);
    flash.erase(partition);
    return partition;
  }

  /** Erases a partition, writes a file at its start, and returns the partition. */
  public Entry write(Selector selector, Path input, boolean ignoreReadonly) {
    long size = files.inputs().size(input, Position.COMMAND_LINE);
    flash.requireWritable(input);
    Entry partition = require(selector);
    if (partition.flags().readonly() && !ignoreReadonly) {
      files
          .log()
          .report(
              Diagnostic.error(
                      Code.CONFLICT, partition.at(), partition.label() + " is marked `readonly`")
                  .hint("`--ignore-readonly` writes it all the same"));
    }
    if (size > partition.size()) {
      files
          .log()
          .error(
              Code.NO_SPACE,
              Position.of(input),
              "the file is "
                  + Bytes.amount(size)
                  + ", but "
                  + partition.label()
                  + " holds only "
                  + Bytes.amount(partition.size()));
    }
    if (size == 0) {
      files
          .log()
          .warning(
              Code.MISSING,
              Position.of(input),
              "the file is empty, so " + partition.label() + " is only erased");
    }
    files.log().stopOnErrors();
    flash.write(partition, input);
    return partition;
  }

  private List<Entry> table() {
    if (tableFile.isPresent()) {
      return files.read(tableFile.get());
    }
    long offset = files.settings().tableOffset();
    List<Entry> table =
        BinaryTable.read(
            flash.readTable(offset), BinaryTable.Checksum.MD5, flash.at(), offset, files.log());
    if (table.isEmpty()) {
      files
          .log()
          .report(
              Diagnostic.warning(
                      Code.MISSING,
                      flash.at(),
                      "the flash lists no partitions at " + Bytes.hex(offset))
                  .hint("if its table lies elsewhere, give `--partition-table-offset`"));
    }
    return table;
  }

  private List<Entry> select(List<Entry> table, Selector selector) {
    List<Entry> matches = selector.select(table, files.settings().keywords(), files.log());
    files.log().stopOnErrors();
    return matches;
  }

  private Entry require(Selector selector) {
    List<Entry> table = table();
    List<Entry> matches = select(table, selector);
    if (matches.isEmpty()) {
      throw new Refusal(noMatch(table, selector));
    }
    return matches.get(0);
  }

  private Diagnostic noMatch(List<Entry> table, Selector selector) {
    String where = tableFile.isPresent() ? "" : " at " + Bytes.hex(files.settings().tableOffset());
    List<String> names = table.stream().map(Entry::name).toList();
    Diagnostic error =
        Diagnostic.error(
                Code.UNDEFINED,
                tableFile.map(Position::of).orElse(flash.at()),
                "the table" + where + " has no " + selector)
            .note(names.isEmpty() ? "the table is empty" : "it has " + Words.quoted(names));
    return selector instanceof Selector.ByName wanted
        ? error.suggesting(wanted.name(), names)
        : error;
  }
}
