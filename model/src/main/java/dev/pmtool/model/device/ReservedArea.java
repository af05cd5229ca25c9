package dev.pmtool.model.device;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.model.text.CNames;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A part of a memory that is not pm's to use, such as a factory bootloader.
 *
 * @param address absolute
 * @param fromBoard it comes from a board's devicetree, not from a flag or a regions file
 */
public record ReservedArea(String name, long address, long size, boolean fromBoard, Position at) {
  /** How many areas a region may have. */
  private static final int MOST = 256;

  /** Returns the first address past the area. */
  public long end() {
    return address + size;
  }

  /** Returns the area as a message names it. */
  public String describe() {
    return "the reserved area `" + name + "` (" + Bytes.range(address, end()) + ")";
  }

  /**
   * Checks the areas that a user stated.
   *
   * @throws Refusal if one is empty, leaves its region, or has another's name or bytes
   */
  public static void validate(List<Region> regions) {
    Set<String> names = new HashSet<>();
    for (Region region : regions) {
      for (ReservedArea area : withinLimit(region)) {
        if (!names.add(area.name)) {
          throw new Refusal(
              Code.DUPLICATE, area.at, "two reserved areas are named `" + area.name + "`");
        }
        if (!area.fromBoard) {
          area.validate(region);
        }
      }
    }
  }

  /**
   * Returns a region's areas.
   *
   * @throws Refusal if there are too many
   */
  public static List<ReservedArea> withinLimit(Region region) {
    List<ReservedArea> areas = region.memory().reserved();
    if (areas.size() > MOST) {
      throw new Refusal(
          Code.LIMIT,
          areas.get(MOST).at(),
          "`" + region.name() + "` has more reserved areas than the limit of " + MOST);
    }
    return areas;
  }

  private void validate(Region region) {
    // A file may hold an area of a board, such as `partition@1000`.
    if (!CNames.isWord(name) && at.equals(Position.COMMAND_LINE)) {
      throw new Refusal(
          Code.BAD_VALUE,
          at,
          "the name of the reserved area `"
              + name
              + "` must consist of ASCII letters, digits and `_`");
    }
    if (size == 0) {
      throw new Refusal(Code.BAD_VALUE, at, "the reserved area `" + name + "` has a size of 0");
    }
    if (address < region.base()
        || size > Long.MAX_VALUE - address
        || (!region.inferred() && end() > region.end())) {
      Diagnostic error =
          Diagnostic.error(
              Code.OUT_OF_BOUNDS,
              at,
              describe() + " lies outside `" + region.name() + "` (" + region.range() + ")");
      throw new Refusal(
          address < region.base() ? error.hint("its address is absolute, not an offset") : error);
    }
    for (ReservedArea other : region.memory().reserved()) {
      // A regions file may list areas that overlap, since those of a board can.
      if (at.line() == 0
          && !other.name.equals(name)
          && other.address < end()
          && address < other.end()) {
        throw new Refusal(
            Diagnostic.error(Code.OVERLAP, at, describe() + " overlaps " + other.describe())
                .hint("`--release " + other.name + "` frees that one"));
      }
    }
  }
}
