package dev.pmtool.esp;

import static java.util.Objects.requireNonNull;

import dev.pmtool.formats.esp.flash.Selector;
import org.jspecify.annotations.Nullable;

/** Says which partition is meant. Where several match, the first in the table is used. */
public final class PartitionId {
  private final Selector selector;

  private PartitionId(Selector selector) {
    this.selector = selector;
  }

  /** Selects by name, in which case matters. */
  public static PartitionId name(String name) {
    return new PartitionId(new Selector.ByName(requireNonNull(name)));
  }

  /** Selects by type and subtype, each a lower-case keyword, such as {@code nvs}, or a number. */
  public static PartitionId type(String type, String subtype) {
    return new PartitionId(new Selector.ByType(requireNonNull(type), requireNonNull(subtype)));
  }

  /** Selects by the values of type and subtype. */
  public static PartitionId type(int type, int subtype) {
    return type(Integer.toString(type), Integer.toString(subtype));
  }

  /** Selects the factory app, or else the lowest of the OTA slots. */
  public static PartitionId bootDefault() {
    return new PartitionId(new Selector.BootDefault());
  }

  Selector selector() {
    return selector;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PartitionId id && selector.equals(id.selector);
  }

  @Override
  public int hashCode() {
    return selector.hashCode();
  }

  @Override
  public String toString() {
    return selector.toString();
  }
}
