package dev.pmtool.model.layout;

import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import java.util.List;

/**
 * A named range of a region. Its address and size are not negative, and their sum fits a {@code
 * long}.
 *
 * @param address absolute, not relative to the region
 * @param span a container's members; empty for a partition that reserves its own bytes
 * @param role what it is for; {@link Role#NONE} until {@link Roles} has seen the whole layout
 * @param at where it was defined
 */
public record Partition(
    String name,
    String region,
    long address,
    long size,
    List<String> span,
    Extras extras,
    Role role,
    Position at) {

  /** The name of the application, which takes what is left of flash. */
  public static final String APP = "app";

  /** What the names of padding start with; a number follows. */
  public static final String PADDING_PREFIX = "EMPTY_";

  public Partition {
    span = List.copyOf(span);
  }

  /** Creates a partition that has no role yet. */
  public Partition(
      String name,
      String region,
      long address,
      long size,
      List<String> span,
      Extras extras,
      Position at) {
    this(name, region, address, size, span, extras, Role.NONE, at);
  }

  /** Returns a partition that is no container and carries nothing. */
  public static Partition of(String name, String region, long address, long size, Position at) {
    return new Partition(name, region, address, size, List.of(), Extras.NONE, at);
  }

  /** Returns the first address past the partition. */
  public long end() {
    return address + size;
  }

  /** Returns its addresses as messages spell them. */
  public String range() {
    return Bytes.range(address, end());
  }

  public boolean isContainer() {
    return !span.isEmpty();
  }

  /** Tells whether this is an {@code EMPTY_n}, a gap left for alignment. */
  public boolean isPadding() {
    return isPaddingName(name);
  }

  /** Tells whether a name is one of those that padding gets. */
  public static boolean isPaddingName(String name) {
    if (!name.startsWith(PADDING_PREFIX) || name.length() == PADDING_PREFIX.length()) {
      return false;
    }
    for (int i = PADDING_PREFIX.length(); i < name.length(); i++) {
      if (name.charAt(i) < '0' || name.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }

  /** Tells whether this only names unused bytes: padding, or the rest of a region. */
  public boolean isFiller() {
    return isPadding() || name.equals(region);
  }

  /** Returns how many bytes both partitions cover; 0 if they lie in different regions. */
  public long overlap(Partition other) {
    if (!region.equals(other.region)) {
      return 0;
    }
    return Math.max(0, Math.min(end(), other.end()) - Math.max(address, other.address));
  }

  /** Tells whether the other lies wholly within this one. */
  public boolean covers(Partition other) {
    return region.equals(other.region) && address <= other.address && other.end() <= end();
  }

  /** Tells whether another partition has exactly the same bytes. */
  public boolean coincidesWith(Partition other) {
    return covers(other) && other.covers(this);
  }

  public Partition withSpan(List<String> members) {
    return new Partition(name, region, address, size, members, extras, role, at);
  }

  public Partition withExtras(Extras other) {
    return new Partition(name, region, address, size, span, other, role, at);
  }

  public Partition withRole(Role other) {
    return new Partition(name, region, address, size, span, extras, other, at);
  }
}
