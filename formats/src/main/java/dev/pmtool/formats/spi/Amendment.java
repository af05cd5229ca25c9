package dev.pmtool.formats.spi;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An option that names a file of changes to the layout being read. In a comparison it applies to
 * the new layout alone, and a layout whose format does not declare it is refused.
 */
public final class Amendment extends Option<Path> {
  private final Option<Path> file;
  private final @Nullable Option<Path> otherTarget;

  public Amendment(String name, String help) {
    this(name, help, null);
  }

  /** Creates one that changes the file of another option instead, where that option is given. */
  public Amendment(String name, String help, @Nullable Option<Path> otherTarget) {
    super(name, "FILE", help);
    file = path(name, label(), help);
    this.otherTarget = otherTarget;
  }

  /** Returns the files that a command line gives for the layout itself. */
  public List<Path> ofLayout(Values values) {
    return otherTarget != null && !values.all(otherTarget).isEmpty() ? List.of() : values.all(this);
  }

  @Override
  public Path parse(String text) {
    return file.parse(text);
  }
}
