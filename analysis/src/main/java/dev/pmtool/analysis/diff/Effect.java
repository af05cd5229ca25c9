package dev.pmtool.analysis.diff;

/** What a change does to a device that shipped with the old layout and takes an update. */
public enum Effect {
  BOOTLOADER_MISPLACED(
      Verdict.BREAKING,
      "shipped devices keep the bootloader where it was, so the new firmware would look for it in"
          + " the wrong place, or write over it"),
  SLOT_MISPLACED(
      Verdict.BREAKING,
      "the bootloader on shipped devices still uses the old slot: it looks in the wrong place, so"
          + " an update is not installed or does not start"),
  IMAGE_MISPLACED(
      Verdict.BREAKING,
      "the new image is linked for other addresses than those at which shipped devices store and"
          + " start it"),
  PROVISIONING_LOST(
      Verdict.BREAKING,
      "keys and counters were written once, at the old address, and are no longer found"),
  DATA_LOST(
      Verdict.BREAKING,
      "the new firmware does not find what shipped devices have stored there: that data is lost"),
  DATA_RESIZED(
      Verdict.BREAKING,
      "what shipped devices have stored there was laid out for the old size: it may fail to mount,"
          + " and that data is lost"),
  OVERWRITTEN(
      Verdict.BREAKING,
      "what shipped devices hold there is overwritten, or is read as something else"),
  REINTERPRETED(
      Verdict.BREAKING,
      "the partition table on shipped devices still says otherwise, so the contents are not found"
          + " or cannot be read"),
  NOT_IN_TABLE(
      Verdict.BREAKING,
      "an update does not replace the partition table on shipped devices, so the firmware will not"
          + " find it there"),
  TABLE_MISPLACED(
      Verdict.BREAKING,
      "the bootloader and the new firmware would look for the partition table in different places"),
  STAYS_READ_ONLY(
      Verdict.BREAKING,
      "the partition table on shipped devices still says `readonly`, so writes to it still fail"),
  STAYS_WRITABLE(
      Verdict.DOUBTFUL,
      "the partition table on shipped devices has no `readonly` for it, so it stays writable"),
  KEEPS_ITS_NAME(
      Verdict.DOUBTFUL,
      "the partition table on shipped devices has the old name, so looking up the new one fails"),
  MADE_SECURE(
      Verdict.BREAKING,
      "TF-M opens only `storage_partition` (Partition Manager's `nonsecure_storage`) to the application, which can no longer reach what is stored there"),
  /** One of {@link Comparison#faults} says how. */
  FAULTY(Verdict.BREAKING, "the device cannot use it as it now lies"),
  NOT_JUDGED(Verdict.DOUBTFUL, "the shipped file does not say what was there"),
  ABANDONED(
      Verdict.DOUBTFUL,
      "nothing takes its bytes, but the new firmware can no longer reach what is there"),
  SHARES_A_SLOT(
      Verdict.DOUBTFUL, "it lies in a slot but is no part of the image, so an update erases it"),
  SUBDIVIDED(Verdict.DOUBTFUL, "it takes part of a partition that shipped devices use as a whole"),
  SHARED_WITH_BOOTLOADER(
      Verdict.DOUBTFUL, "the bootloaders on shipped devices still use this RAM at its old address"),
  RUNS_ELSEWHERE(
      Verdict.DOUBTFUL,
      "this changes where a program runs, but the flash table on shipped devices still starts it"
          + " at the old address"),
  NOT_COMPARED(
      Verdict.DOUBTFUL,
      "the new layout has no partitions in this memory, so nothing shows that it stays in place"),
  FREE_SPACE(Verdict.HARMLESS, "in free space"),
  IN_NEW_TABLE(Verdict.HARMLESS, "the table is rewritten"),
  UNUSED(Verdict.HARMLESS, "holds nothing"),
  PADDING_ONLY(Verdict.HARMLESS, "only the padding behind it"),
  RAM(Verdict.HARMLESS, "RAM keeps nothing"),
  WITHIN(Verdict.HARMLESS, "inside a partition that stays"),
  GROUPING(Verdict.HARMLESS, "only groups others"),
  RENAMED(Verdict.HARMLESS, "the same bytes"),
  /** The slot's own change is the one that breaks. */
  FOLLOWS_SLOT(Verdict.HARMLESS, "follows its slot"),
  /** The change to the partition that was there is the one that breaks. */
  TAKES_OVER(Verdict.HARMLESS, "where another partition was");

  /** How much a change matters, from least to most. */
  public enum Verdict {
    HARMLESS,
    /** The update installs, but may not be what was meant. */
    DOUBTFUL,
    BREAKING
  }

  private final Verdict verdict;
  private final String explanation;

  Effect(Verdict verdict, String explanation) {
    this.verdict = verdict;
    this.explanation = explanation;
  }

  public Verdict verdict() {
    return verdict;
  }

  /** Returns the consequence for people; for a harmless change, in a few words why it is so. */
  public String explanation() {
    return explanation;
  }
}
