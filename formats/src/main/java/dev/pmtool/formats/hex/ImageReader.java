package dev.pmtool.formats.hex;

import dev.pmtool.formats.elf.ElfFile;
import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.io.IoErrors;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Reads an image that carries its own addresses: Intel HEX or ELF, told apart by content. */
public final class ImageReader {
  /** An ELF file is read whole, debug information and all. */
  private static final int MAX_ELF_BYTES = 256 << 20;

  private ImageReader() {}

  /**
   * Reads a file that the command line names.
   *
   * @throws Refusal if it is damaged, or of neither format
   */
  public static HexImage read(Path path, InputFiles inputs) {
    // Refusing only after the read would need twice the limit in memory.
    if (Files.isRegularFile(inputs.resolve(path))
        && inputs.size(path, Position.COMMAND_LINE) > MAX_ELF_BYTES
        && isElf(path, inputs)) {
      throw tooLarge("the ELF file is", path);
    }
    return read(inputs.open(path, Position.COMMAND_LINE), path);
  }

  /** Reads a stream to its end and closes it. Messages call it by the given name. */
  public static HexImage read(InputStream stream, Path name) {
    try (PushbackInputStream in = new PushbackInputStream(stream, ElfFile.MAGIC_LENGTH)) {
      byte[] start = in.readNBytes(ElfFile.MAGIC_LENGTH);
      in.unread(start);
      return ElfFile.isElf(start)
          ? ofElf(in.readNBytes(MAX_ELF_BYTES + 1), name)
          : HexReader.read(in, name);
    } catch (IOException e) {
      throw IoErrors.cannot("read", name, e, Position.COMMAND_LINE);
    }
  }

  /** Tells whether a regular file is an ELF file. */
  public static boolean isElf(Path path, InputFiles inputs) {
    try (InputStream in = inputs.open(path, Position.COMMAND_LINE)) {
      return ElfFile.isElf(in.readNBytes(ElfFile.MAGIC_LENGTH));
    } catch (IOException e) {
      throw IoErrors.cannot("read", path, e, Position.COMMAND_LINE);
    }
  }

  private static HexImage ofElf(byte[] content, Path name) {
    if (content.length > MAX_ELF_BYTES) {
      throw tooLarge("the ELF file is", name);
    }
    ElfFile elf = new ElfFile(content, name);
    ImageBuilder image = new ImageBuilder("segment", () -> Position.of(name));
    long stored = 0;
    for (ElfFile.Chunk chunk : elf.chunks()) {
      stored += chunk.length();
      if (stored > MAX_ELF_BYTES) {
        throw tooLarge("the ELF file's segments are", name);
      }
      image.requireAddressable(chunk.address(), chunk.length());
      image.store(chunk.address(), content, chunk.offset(), chunk.offset() + chunk.length());
    }
    long entry = elf.entry();
    return image.build(
        entry > 0 && entry < ImageBuilder.ADDRESS_SPACE
            ? Optional.of(new HexImage.Entry(RecordType.START_LINEAR_ADDRESS, (int) entry))
            : Optional.empty());
  }

  private static Refusal tooLarge(String subject, Path name) {
    String message = subject + " larger than the limit of " + Bytes.human(MAX_ELF_BYTES);
    return new Refusal(
        Diagnostic.error(Code.LIMIT, Position.of(name), message)
            .hint("`objcopy -O ihex` makes a file without the debug information"));
  }
}
