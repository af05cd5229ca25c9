package dev.pmtool.preprocessor;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.model.source.Sources;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the files that one run includes. */
final class Headers {
  /**
   * A file, and how it was reached.
   *
   * @param nextFolder the index of the include folder at which its #include_next starts
   */
  record Found(Outline outline, int nextFolder) {}

  private static final Set<String> AUTOCONF = Set.of("autoconf.h", "zephyr/autoconf.h");
  private static final SourceFile NOTHING = SourceFile.of("autoconf.h", "");

  private final Sources sources;
  private final Options options;
  private final Outlines outlines;
  private final Budget budget;
  private final Set<String> read = new HashSet<>();

  Headers(Sources sources, Options options, Outlines outlines, Budget budget) {
    this.sources = sources;
    this.options = options;
    this.outlines = outlines;
    this.budget = budget;
  }

  boolean exists(HeaderName header, Found includer, boolean next) {
    return search(header, folders(header, includer, next)) >= 0
        || isPredefined(header)
        || options.providedHeaders().containsKey(header.name());
  }

  /** Returns a header, or refuses with the places where it is not. */
  Found open(HeaderName header, Found includer, boolean next) {
    List<Path> folders = folders(header, includer, next);
    int index = search(header, folders);
    SourceFile file =
        index < 0
            ? substitute(header)
            : sources.read(folders.get(index).resolve(header.name()), header.at().at());
    if (file == null) {
      throw notFound(header, folders);
    }
    if (read.add(file.path().toString())) {
      budget.read(file.text().length(), header.at());
    }
    int total = options.includeDirs().size();
    return new Found(outlines.of(file), index < 0 ? total : total - folders.size() + index + 1);
  }

  /** Returns where to look. The list ends as the include folders do. */
  private List<Path> folders(HeaderName header, Found includer, boolean next) {
    List<Path> all = options.includeDirs();
    if (next) {
      return all.subList(includer.nextFolder(), all.size());
    }
    List<Path> folders = new ArrayList<>(all);
    if (!header.angled() || pathOf(header).isAbsolute()) {
      folders.add(0, includer.outline().path().resolveSibling(""));
    }
    return folders;
  }

  private int search(HeaderName header, List<Path> folders) {
    budget.search(header.at());
    Path path = pathOf(header);
    for (int i = 0; i < folders.size(); i++) {
      if (sources.exists(folders.get(i).resolve(path))) {
        return i;
      }
    }
    return -1;
  }

  private @Nullable SourceFile substitute(HeaderName header) {
    if (isPredefined(header)) {
      return NOTHING;
    }
    Supplier<SourceFile> provided = options.providedHeaders().get(header.name());
    return provided == null ? null : provided.get();
  }

  private boolean isPredefined(HeaderName header) {
    return AUTOCONF.contains(header.name()) && !options.configs().isEmpty();
  }

  private static Path pathOf(HeaderName header) {
    try {
      return Path.of(header.name());
    } catch (InvalidPathException e) {
      throw new Refusal(
          Code.BAD_VALUE,
          header.at().at(),
          "this header's name is no usable path: " + e.getReason());
    }
  }

  private static Refusal notFound(HeaderName header, List<Path> folders) {
    List<String> names = new ArrayList<>();
    for (Path folder : folders) {
      names.add("`" + (folder.toString().isEmpty() ? "." : folder) + "`");
    }
    String config = AUTOCONF.contains(header.name()) ? ", or a Kconfig .config with --config" : "";
    return new Refusal(
        Diagnostic.error(Code.MISSING, header.at().at(), "cannot find `" + header.name() + "`")
            .note(
                names.isEmpty()
                    ? "there is no include folder to look in"
                    : "looked in " + String.join(", ", names))
            .hint("name the folder that holds it with -I" + config));
  }
}
