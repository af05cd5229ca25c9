package dev.pmtool.formats.sifli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.source.Position;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes the files of a build from a {@code ptab.json}, of version 1 or 2. */
public final class JsonGenerator implements Generator {
  private final Ptab table;
  private final Board board;
  private final Optional<Sdk> sdk;
  private final InputFiles inputs;
  private final Log log;

  /**
   * Reads a table, and adds the regions that the board's chip implies.
   *
   * @param sdk the release to agree with, if the user named one
   * @throws dev.pmtool.model.diag.Refusal after reporting every mistake
   */
  public JsonGenerator(Path path, Board board, Optional<Sdk> sdk, InputFiles inputs, Log log) {
    this.table = Ptab.read(inputs.read(path, Position.COMMAND_LINE), log).withDefaults(board);
    this.board = board;
    this.sdk = sdk;
    this.inputs = inputs;
    this.log = log;
  }

  /** These tables tell programs apart by name alone, so the core plays no part. */
  @Override
  public String header(String program, Core core) {
    return PtabHeader.write(table, program, board, log);
  }

  @Override
  public byte[] flashTable(Map<String, Path> images, Path output) {
    List<Image> measured = Image.measure(images, inputs, log);
    FlashTable planned = new FlashTablePlanner(table, measured, board, sdk, log).plan();
    return FtabSource.write(planned).getBytes(UTF_8);
  }

  @Override
  public List<Download> downloads(Map<String, Path> images) {
    return new Storage(table).downloads(Image.measure(images, inputs, log), log);
  }
}
