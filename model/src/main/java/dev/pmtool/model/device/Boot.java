package dev.pmtool.model.device;

import org.jspecify.annotations.Nullable;

/**
 * How the bootloader is configured, as far as a flag or Kconfig says.
 *
 * @param mode how MCUboot installs an update; null if nothing says
 * @param compressed updates are compressed, so the secondary slot may be the smaller
 * @param maxSectors the most sectors that a slot may have; 0 if there is no known limit
 * @param writeProtected bootloaders lock their own flash when they start
 * @param countsSectors MCUboot is built for exactly as many sectors as its largest slot has
 */
public record Boot(
    @Nullable SwapMode mode,
    boolean compressed,
    long maxSectors,
    boolean writeProtected,
    boolean countsSectors) {
  public static final Boot UNKNOWN = new Boot(null, false, 0, false);

  /** Creates settings that do not let MCUboot count its sectors. */
  public Boot(
      @Nullable SwapMode mode, boolean compressed, long maxSectors, boolean writeProtected) {
    this(mode, compressed, maxSectors, writeProtected, false);
  }

  /** Returns the settings with another mode. Compression stays only with the mode that has it. */
  public Boot withMode(SwapMode other) {
    return new Boot(
        other,
        compressed && other == SwapMode.OVERWRITE,
        maxSectors,
        writeProtected,
        countsSectors);
  }

  public Boot withoutSectorLimit() {
    return new Boot(mode, compressed, 0, writeProtected, countsSectors);
  }

  /** Returns these settings, with what they leave open taken from a weaker source. */
  public Boot orElse(Boot weaker) {
    Boot limits = maxSectors > 0 || countsSectors ? this : weaker;
    // Compression belongs to one mode, so it goes when that mode is overruled.
    boolean sameMode = mode == null || weaker.mode == null || mode == weaker.mode;
    return new Boot(
        mode != null ? mode : weaker.mode,
        compressed || (weaker.compressed && sameMode),
        limits.maxSectors,
        writeProtected || weaker.writeProtected,
        limits.countsSectors);
  }
}
