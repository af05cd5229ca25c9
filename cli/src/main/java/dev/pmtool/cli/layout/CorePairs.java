package dev.pmtool.cli.layout;

import dev.pmtool.formats.spi.CoreLayout;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.source.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Decides which core of an update is compared with which core of a shipped build. */
final class CorePairs {
  /** The two layouts of one core. */
  record Pair(String core, Layout shipped, Layout update) {}

  private CorePairs() {}

  /** Returns at least one pair, and warns of each shipped core that is in none. */
  static List<Pair> of(LayoutSource shipped, LayoutSource update, Log log) {
    // A single file does not name its core, so it is matched by where its flash starts.
    if (shipped.cores().size() == 1) {
      Layout old = shipped.main().layout();
      return List.of(new Pair("", old, update.coreLike(old).layout()));
    }
    List<Pair> pairs = new ArrayList<>();
    for (CoreLayout old : shipped.cores()) {
      Optional<CoreLayout> fresh =
          update.cores().size() == 1
              ? Optional.of(update.main())
                  .filter(only -> shipped.coreLike(only.layout()).core().equals(old.core()))
              : update.cores().stream().filter(core -> core.core().equals(old.core())).findFirst();
      if (fresh.isPresent()) {
        pairs.add(new Pair(old.core(), old.layout(), fresh.get().layout()));
      } else {
        String core = old.core().isEmpty() ? "the main core" : "the core `" + old.core() + "`";
        log.warning(
            Code.MISSING,
            Position.of(update.path()),
            "there is no layout for " + core + " here, so that core is not compared");
      }
    }
    return pairs;
  }
}
