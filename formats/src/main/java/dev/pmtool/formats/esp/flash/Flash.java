package dev.pmtool.formats.esp.flash;

import dev.pmtool.formats.esp.Entry;
import dev.pmtool.model.source.Position;
import java.nio.file.Path;

/** The flash of one chip. Each operation throws a {@link Refusal} if it cannot be done. */
public sealed interface Flash permits FlashDump, Device {
  /** Returns what messages about the flash's content point at. */
  Position at();

  /** Returns the bytes where a binary table should lie. */
  byte[] readTable(long offset);

  /** Saves a whole partition in a file. */
  void read(Entry partition, Path output);

  void erase(Entry partition);

  /** Refuses a file whose bytes would not reach the flash as they are. */
  void requireWritable(Path input);

  /** Erases a partition, then writes at its start a file that is known to fit. */
  void write(Entry partition, Path input);
}
