package dev.pmtool.formats.elf;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A linked program, of 32 or 64 bits and either byte order. */
public final class ElfFile {
  /**
   * Bytes of the file that are to be programmed.
   *
   * @param address the load address, which for initialised data is in flash and not in RAM
   * @param offset where the bytes start in the file
   */
  public record Chunk(long address, int offset, int length) {}

  /** How many of a file's first bytes {@link #isElf} needs. */
  public static final int MAGIC_LENGTH = 4;

  private static final byte[] MAGIC = {0x7f, 'E', 'L', 'F'};
  private static final int PT_LOAD = 1;
  private static final int SHT_NOBITS = 8;
  private static final int SHF_ALLOC = 2;
  private static final int MAX_SEGMENTS = 1000;

  /** The offset of {@code e_entry}, from which the header's layout depends on the word size. */
  private static final int ENTRY = 24;

  private final ByteBuffer bytes;
  private final Path name;

  /** The size of an address in the file's headers: 4 or 8. */
  private final int word;

  /**
   * Takes over a file's bytes. Messages call it by the given name.
   *
   * @throws Refusal if it is of no known word size or byte order
   */
  public ElfFile(byte[] content, Path name) {
    this.bytes = ByteBuffer.wrap(content);
    this.name = name;
    long wordClass = number(4, 1);
    long encoding = number(5, 1);
    if (wordClass < 1 || wordClass > 2 || encoding < 1 || encoding > 2) {
      throw damaged("it states no known word size or byte order");
    }
    word = wordClass == 1 ? 4 : 8;
    bytes.order(encoding == 1 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
  }

  /** Tells whether a file's first bytes are those of an ELF file. */
  public static boolean isElf(byte[] start) {
    return Arrays.equals(Arrays.copyOf(start, MAGIC_LENGTH), MAGIC);
  }

  /** Returns the address at which the program starts to run; 0 if it names none. */
  public long entry() {
    return number(ENTRY, word);
  }

  /**
   * Returns what the loadable segments hold, without zeroed RAM.
   *
   * <p>A linker may start a segment early, so that it takes in the file's own headers, or fill the
   * holes between its sections. Those bytes would land on a neighbouring partition. So where the
   * file lists its sections only they count, as for {@code objcopy}.
   *
   * @throws Refusal if the file is damaged or not linked
   */
  public List<Chunk> chunks() {
    List<Chunk> segments = segments();
    List<Chunk> sections = sections();
    if (sections.isEmpty()) {
      return segments;
    }
    List<Chunk> chunks = new ArrayList<>();
    for (Chunk section : sections) {
      loaded(section, segments).ifPresent(chunks::add);
    }
    return chunks;
  }

  /** Returns a section at its load address, or nothing if the linker put it in no segment. */
  private Optional<Chunk> loaded(Chunk section, List<Chunk> segments) {
    boolean cut = false;
    for (Chunk segment : segments) {
      int skipped = section.offset() - segment.offset();
      if (skipped >= 0 && section.length() <= segment.length() - skipped) {
        long address = segment.address() + skipped;
        return Optional.of(new Chunk(address, section.offset(), section.length()));
      }
      cut |= -section.length() < skipped && skipped < segment.length();
    }
    if (cut) {
      throw damaged(
          "a segment holds only a part of the section at " + Bytes.hex(section.address()));
    }
    return Optional.empty();
  }

  private List<Chunk> segments() {
    List<Long> headers = table(ENTRY + word, ENTRY + 3 * word + 6);
    if (headers.isEmpty()) {
      throw new Refusal(
          Diagnostic.error(Code.MISSING, Position.of(name), "the ELF file has no segments")
              .hint("give the linked program, not an object file"));
    }
    if (headers.size() > MAX_SEGMENTS) {
      throw new Refusal(
          Code.LIMIT, Position.of(name), "the file has more than " + MAX_SEGMENTS + " segments");
    }
    List<Chunk> segments = new ArrayList<>();
    for (long header : headers) {
      long size = field(header, 4); // p_filesz
      if (number(header, 4) == PT_LOAD && size != 0) {
        segments.add(chunk(field(header, 3), field(header, 1), size)); // p_paddr, p_offset
      }
    }
    return segments;
  }

  /** Returns the sections that have content in memory, each at the address at which it runs. */
  private List<Chunk> sections() {
    List<Chunk> sections = new ArrayList<>();
    for (long header : table(ENTRY + 2 * word, ENTRY + 3 * word + 10)) {
      long words = header + 8; // sh_flags, sh_addr, sh_offset, sh_size
      boolean inMemory = (field(words, 0) & SHF_ALLOC) != 0;
      if (inMemory && number(header + 4, 4) != SHT_NOBITS && field(words, 3) != 0) {
        sections.add(chunk(field(words, 1), field(words, 2), field(words, 3)));
      }
    }
    return sections;
  }

  /** Returns the offsets of a table's entries, given where the file header describes that table. */
  private List<Long> table(int offsetField, int sizeAndCountFields) {
    long start = number(offsetField, word);
    long size = number(sizeAndCountFields, 2);
    long count = number(sizeAndCountFields + 2, 2);
    List<Long> entries = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      requireInFile(start, (i + 1) * size);
      entries.add(start + i * size);
    }
    return entries;
  }

  private Chunk chunk(long address, long offset, long length) {
    requireInFile(offset, length);
    return new Chunk(address, (int) offset, (int) length);
  }

  private long field(long start, int index) {
    return number(start + (long) index * word, word);
  }

  private long number(long offset, int size) {
    requireInFile(offset, size);
    int index = (int) offset;
    return switch (size) {
      case 1 -> Byte.toUnsignedLong(bytes.get(index));
      case 2 -> Short.toUnsignedLong(bytes.getShort(index));
      case 4 -> Integer.toUnsignedLong(bytes.getInt(index));
      default -> bytes.getLong(index);
    };
  }

  private void requireInFile(long offset, long length) {
    if (offset < 0 || length < 0 || length > bytes.limit() - offset) {
      throw damaged("its headers point past its end, so it may have been cut short");
    }
  }

  private Refusal damaged(String why) {
    return new Refusal(Code.SYNTAX, Position.of(name), "the ELF file is damaged: " + why);
  }
}
