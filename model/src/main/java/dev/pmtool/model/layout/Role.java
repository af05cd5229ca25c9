package dev.pmtool.model.layout;

import dev.pmtool.model.device.SwapMode;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a partition is for. It is settled once, by {@link Roles} or by a vendor's format, so that no
 * check and no constraint has to look at a name.
 *
 * @param pair its place in a pair of slots; null unless MCUboot updates it. A slot in RAM has one
 *     too, although its kind is {@link Kind#NONE}
 * @param within the partitions that the SDK puts it in, whether or not a {@code span} says so
 */
public record Role(
    Kind kind, Set<Trait> traits, @Nullable Pair pair, List<String> within, TableEntry entry) {

  /** The role of a partition that has not been given one. */
  public static final Role NONE = of(Kind.NONE);

  /** What a partition needs from the flash. */
  public enum Kind {
    /** Code that an update does not replace. */
    BOOTLOADER,
    /** Holds a whole image, and is erased for an update. */
    SLOT,
    /** Holds one sector while MCUboot swaps two slots. */
    SCRATCH,
    /** Erased and written by the firmware. Whatever pm does not recognise is taken for this. */
    STORAGE,
    /** Never erased by itself, so it may share a sector. */
    DATA,
    /** Padding, the rest of a region, RAM, OTP, or a group of other partitions. */
    NONE;

    /** Returns the word that {@code role:} takes. */
    public String keyword() {
      return Words.of(this);
    }

    /**
     * Returns the kind that the value of a {@code role} key stands for.
     *
     * @throws Refusal if a file cannot state such a kind
     */
    public static Kind stated(String word, String partition, Position at) {
      for (Kind kind : List.of(BOOTLOADER, SLOT, STORAGE, DATA)) {
        if (kind.keyword().equals(word)) {
          return kind;
        }
      }
      List<String> words = List.of("bootloader", "slot", "storage", "data");
      String message = "`" + partition + "` has the unknown role `" + word + "`";
      throw new Refusal(
          Diagnostic.error(Code.BAD_VALUE, at, message)
              .note("the roles are " + Words.listed(words))
              .suggesting(word, words));
    }
  }

  /** A further fact about a partition. */
  public enum Trait {
    /** MCUboot itself. Behind b0 it is a member of a slot, so its kind is {@link Kind#DATA}. */
    MCUBOOT,
    /** Nordic's immutable first bootloader. */
    B0,
    /** The same on the network core. */
    B0N,
    /** One of the two slots from which b0 starts the next stage: {@code s0} or {@code s1}. */
    B0_SLOT,
    /** The master boot record that Nordic's USB bootloader needs at address 0. */
    MBR,
    /** Keys and counters that are written once. */
    PROVISION,
    /** The secure firmware. */
    TFM,
    /** The application: the dynamic partition of on-chip flash. */
    APPLICATION,
    /** An image, or a part of one. */
    IMAGE,
    /** The room for an image's header, with which its slot starts. */
    IMAGE_HEADER,
    /** Stands for one of the device's reserved areas. */
    RESERVED,
    /** Padding, or the rest of a region. */
    FILLER,
    /** A container with no role of its own. */
    GROUP,
    /** A group that is a devicetree node, and so also owns the bytes that its children leave. */
    OWNS_GAPS,
    /** The SDK defines it as the sum of others, even if a file gives it no {@code span}. */
    SDK_GROUP,
    /** Only groups bootloaders and their data, as {@code b0_container} does. */
    BOOTLOADER_GROUP,
    /** RAM that a bootloader uses at a fixed address. */
    BOOTLOADER_RAM,
    /** Its driver needs at least two sectors, all of one size. */
    TWO_ALIKE_SECTORS,
    /** Holds Zephyr's settings, or is named for NVS. That driver cannot use large sectors. */
    MAY_HOLD_NVS,
    /** Its format has a rule of its own for an end inside a sector. */
    MAY_END_IN_SECTOR,
    /** Its format's tables overlap on purpose, so an overlap is only a warning. */
    OVERLAP_IS_DOUBTFUL,
    /** Its format lets it overlap anything. */
    MAY_OVERLAP,
    /** Must lie in secure TrustZone granules. Like the next four, it is set only with TF-M. */
    SECURE,
    /** Makes each granule that it touches non-secure. Members of such a container have it too. */
    NON_SECURE,
    /** Must start on a granule. */
    STARTS_GRANULE,
    /** The on-chip storage that TF-M opens to the application. */
    NON_SECURE_STORAGE,
    /** On-chip storage that the application writes, so it belongs in the one above. */
    APPLICATION_STORAGE
  }

  /**
   * One side of a pair of slots.
   *
   * @param primary the image runs from this slot, and the other receives its updates
   * @param image MCUboot's number for the image; 0 is the application
   * @param partner the other slot's name; null if the layout has none
   */
  public record Pair(boolean primary, int image, @Nullable String partner) {}

  /**
   * What a partition table on the device records of a partition besides its place.
   *
   * @param vendor whose table it is; empty if the device has no table
   * @param use its type, in words for a message. Firmware misreads a partition whose use changes
   * @param keys what firmware finds it by, where that is not its name
   */
  public record TableEntry(String vendor, String use, List<String> keys) {
    public static final TableEntry NONE = new TableEntry("", "", List.of());

    public TableEntry {
      keys = List.copyOf(keys);
    }

    /** Tells whether two tables of one vendor record different uses for a partition. */
    public boolean differsInUse(TableEntry other) {
      return vendor.equals(other.vendor)
          && !use.isEmpty()
          && !other.use.isEmpty()
          && !use.equals(other.use);
    }
  }

  public Role {
    traits = Set.copyOf(traits);
    within = List.copyOf(within);
  }

  /** Returns a role that involves no other partition. */
  public static Role of(Kind kind, Trait... traits) {
    return new Role(kind, Set.of(traits), null, List.of(), TableEntry.NONE);
  }

  public boolean is(Kind other) {
    return kind == other;
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Tells whether the partition is erased by itself, and so must consist of whole sectors. */
  public boolean isErasedAlone() {
    return kind == Kind.SLOT || kind == Kind.SCRATCH || kind == Kind.STORAGE;
  }

  /** Tells whether a safe solve gives it whole sectors, as it does a bootloader too. */
  public boolean needsWholeSectors() {
    return isErasedAlone() || kind == Kind.BOOTLOADER;
  }

  /** Tells whether it is a slot that code runs from. The mode is null if it is unknown. */
  public boolean runsCode(@Nullable SwapMode mode) {
    return kind == Kind.SLOT
        && (pair == null || pair.primary() || mode == SwapMode.XIP || mode == SwapMode.LOADER);
  }

  public Role withKind(Kind other) {
    return new Role(other, traits, pair, within, entry);
  }

  public Role with(Trait trait) {
    Set<Trait> more = new HashSet<>(traits);
    more.add(trait);
    return new Role(kind, more, pair, within, entry);
  }

  public Role withEntry(TableEntry other) {
    return new Role(kind, traits, pair, within, other);
  }
}
