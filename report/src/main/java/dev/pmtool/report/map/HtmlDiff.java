package dev.pmtool.report.map;

import static dev.pmtool.report.map.Markup.element;

import dev.pmtool.analysis.check.LayoutFault;
import dev.pmtool.analysis.diff.Change;
import dev.pmtool.analysis.diff.Comparison;
import dev.pmtool.analysis.diff.Effect.Verdict;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.model.text.Words;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws two layouts side by side, level with each other, with what changed in colour. */
public final class HtmlDiff {
  private static final int NARROWEST = 709;

  /** One of the two layouts, and the verdict on each partition of it that changed. */
  private record Side(MemoryMap map, Map<List<String>, Verdict> verdicts) {
    static Side of(String title, Layout layout, Function<Layout, List<Partition>> unlisted) {
      return new Side(
          MemoryMap.of(title, layout, new Contents(), unlisted.apply(layout)), new HashMap<>());
    }

    void mark(@Nullable Partition partition, Verdict verdict) {
      if (partition != null) {
        verdicts.put(List.of(partition.region(), partition.name()), verdict);
      }
    }

    Picture picture(RegionMap region, Axis axis) {
      return new Picture(region, axis, row -> style(region, row));
    }

    private Optional<String> style(RegionMap region, Row row) {
      if (row.kind() == Row.Kind.FREE || row.kind() == Row.Kind.PADDING) {
        return Optional.of(Row.Kind.FREE.word());
      }
      if (row.kind() == Row.Kind.RESERVED) {
        return Optional.empty();
      }
      Verdict verdict = verdicts.get(List.of(region.region().name(), row.name()));
      return Optional.of(verdict == null ? "same" : Words.of(verdict));
    }
  }

  private final Side before;
  private final Side after;
  private final StringBuilder html = new StringBuilder();

  private HtmlDiff(Side before, Side after) {
    this.before = before;
    this.after = after;
  }

  /** Returns the page for a comparison of two files. */
  public static String draw(
      Comparison comparison,
      Path oldFile,
      Path newFile,
      Function<Layout, List<Partition>> unlisted) {
    String oldTitle = MemoryMap.titleOf(oldFile);
    String newTitle = MemoryMap.titleOf(newFile);
    HtmlDiff page =
        new HtmlDiff(
            Side.of(oldTitle, comparison.before(), unlisted),
            Side.of(newTitle, comparison.after(), unlisted));
    page.changes(comparison);
    page.regions(comparison.regions());
    return HtmlPage.of("Layout changes", oldTitle + " → " + newTitle, true, page.html);
  }

  private void changes(Comparison comparison) {
    Verdict worst =
        !comparison.isCompatible()
            ? Verdict.BREAKING
            : comparison.changes().stream()
                .map(change -> change.effect().verdict())
                .max(Comparator.naturalOrder())
                .orElse(Verdict.HARMLESS);
    String headline =
        switch (worst) {
          case BREAKING -> "Shipped devices cannot take this update";
          case DOUBTFUL -> "The layout allows this update, but some changes need a look";
          case HARMLESS -> "The layout allows this update";
        };
    String counts =
        comparison.changes().size() + " changed, " + comparison.unchanged() + " unchanged";
    html.append("<section>\n<header>").append(element("h2", Words.of(worst), headline));
    html.append(element("p", "", counts)).append("</header>\n");
    for (LayoutFault fault : comparison.faults()) {
      html.append(element("p", "", "New fault: " + fault.diagnostic().message())).append('\n');
    }
    if (!comparison.changes().isEmpty()) {
      html.append("<table>\n<tr><th>Partition</th><th>Change</th><th>Old</th><th>New</th>");
      html.append("<th>Verdict</th><th>Why</th></tr>\n");
      comparison.changes().forEach(this::change);
      html.append("</table>\n");
    }
    html.append("</section>\n");
  }

  private void change(Change change) {
    Verdict verdict = change.effect().verdict();
    before.mark(change.before(), verdict);
    after.mark(change.after(), verdict);
    Partition now = change.after();
    String name = change.subject().name();
    html.append("<tr>")
        .append(
            element(
                "td",
                "code",
                now == null || now.name().equals(name) ? name : name + " → " + now.name()))
        .append(element("td", "", Words.of(change.kind())))
        .append(element("td", "code", extent(change.before())))
        .append(element("td", "code", extent(now)))
        .append(element("td", Words.of(verdict), Words.of(verdict)))
        .append(element("td", "", change.effect().explanation()))
        .append("</tr>\n");
  }

  private void regions(Map<String, String> newNames) {
    Map<String, RegionMap> unpaired = new LinkedHashMap<>();
    after.map().regions().forEach(region -> unpaired.put(region.region().name(), region));
    for (RegionMap old : before.map().regions()) {
      pair(old, unpaired.remove(newNames.get(old.region().name())));
    }
    unpaired.values().forEach(added -> pair(null, added));
  }

  private void pair(@Nullable RegionMap old, @Nullable RegionMap now) {
    List<RegionMap> present = Stream.of(old, now).filter(Objects::nonNull).toList();
    List<Axis> axes = Axis.level(present);
    List<Optional<Picture>> pictures =
        List.of(
            Optional.ofNullable(old).map(region -> before.picture(region, axes.get(0))),
            Optional.ofNullable(now)
                .map(region -> after.picture(region, axes.get(axes.size() - 1))));
    int width =
        pictures.stream()
            .flatMap(Optional::stream)
            .mapToInt(Picture::width)
            .reduce(NARROWEST, Math::max);
    String names =
        present.stream()
            .map(map -> map.region().name())
            .distinct()
            .collect(Collectors.joining(" → "));
    html.append("<section>\n").append(element("h2", "", names)).append("\n<div class=\"pair\">\n");
    caption("Old", old);
    caption("New", now);
    for (Optional<Picture> picture : pictures) {
      html.append(picture.map(drawn -> drawn.draw(0, 0, width)).orElse("<div></div>\n"));
    }
    html.append("</div>\n</section>\n");
  }

  private void caption(String side, @Nullable RegionMap region) {
    html.append("<div>").append(element("h3", "", side));
    html.append(
        element(
            "p", "", region == null ? "No partitions." : region.extent() + ": " + region.usage()));
    html.append("</div>\n");
  }

  private static String extent(@Nullable Partition partition) {
    return partition == null ? "" : partition.range() + " (" + Bytes.human(partition.size()) + ")";
  }
}
