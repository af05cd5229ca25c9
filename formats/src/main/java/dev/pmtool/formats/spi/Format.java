package dev.pmtool.formats.spi;

import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * One kind of layout file. A new one is a package with an implementation of this, and a line in
 * {@code Formats}; every command that takes a layout then handles it. An implementation has no
 * state and is loaded by every such command, so it leaves the work to other classes.
 */
public interface Format {
  /** How sure a format is that a file is its own, from least to most. */
  enum Match {
    NONE,
    /** The text could be of this format, unless the file's extension says otherwise. */
    POSSIBLE,
    EXTENSION,
    CONTENT,
    /** The text is of this format, even though it also looks like another. */
    CERTAIN
  }

  /** Returns the word that {@code pm convert --to} takes; empty if pm does not write the format. */
  String name();

  /** Returns what users call the files; empty if pm does not read the format. */
  String description();

  /** Judges a file by its start and its name, without loading a parser. */
  default Match recognise(LayoutFile file) {
    return Match.NONE;
  }

  /**
   * Reads a file that this format has recognised.
   *
   * @throws Refusal if it is malformed
   */
  default Layout read(LayoutFile file, Context context) {
    throw new UnsupportedOperationException(name());
  }

  /** Says which build folders {@link #readFolder} takes, and how it knows them; empty if none. */
  default String folderDescription() {
    return "";
  }

  /**
   * Reads a build folder: its layout, the facts of its device, and the images that exist so far.
   * What the user stated in the context beats what the folder says. The user is told of each file
   * that is read through the context.
   *
   * @return a layout for each core, the main one first; none if the folder is of another format
   * @throws Refusal if it is of this format, but a file is missing or malformed
   */
  default List<CoreLayout> readFolder(Path folder, Context context) {
    return List.of();
  }

  /** Returns a layout as text. What the format cannot hold is reported, never just dropped. */
  default String write(Layout layout, Context context) {
    throw new UnsupportedOperationException(description());
  }

  /** Returns the options that every command which reads a layout takes for this format. */
  default List<Option<?>> readOptions() {
    return List.of();
  }

  /** Returns the options that {@code pm check} takes for this format. */
  default List<Option<?>> checkOptions() {
    return List.of();
  }

  /** Applies this format's read options to a layout that was read from any format. */
  default Layout withOptions(Layout layout, Context context) {
    return layout;
  }

  /** Returns the options that {@code pm convert} takes when it writes this format. */
  default List<Option<?>> writeOptions() {
    return List.of();
  }

  /**
   * Tells whether a layout came from this format or has rules meant for it. Only then are the
   * methods below called.
   */
  default boolean appliesTo(Layout layout) {
    return false;
  }

  /** Applies the vendor's own rules, beyond the faults that any layout can have. */
  default void check(Layout layout, Context context) {}

  /**
   * Applies the vendor's rules without which no update works, to the new layout of a comparison.
   */
  default void checkUpdate(Layout layout, Context context) {}

  /** Returns the largest update that a slot takes, if the vendor's bootloader decides that. */
  default Optional<Long> largestUpdate(Layout layout, Partition slot, Context context) {
    return Optional.empty();
  }

  /** Returns the layout with all that a static file needs, to give this format's file again. */
  default Layout pinned(Layout layout, Context context) {
    return layout;
  }

  /** Returns the layout with this format's parameters in one spelling, for comparing. */
  default Layout canonical(Layout layout) {
    return layout;
  }

  /** Returns the layout with the roles that this format's parameters give, in place of others. */
  default Layout withRoles(Layout layout) {
    return layout;
  }

  /** Returns the ranges that the chip uses although its table does not list them. */
  default List<Partition> unlisted(Layout layout) {
    return List.of();
  }
}
