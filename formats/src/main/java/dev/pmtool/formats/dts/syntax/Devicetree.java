package dev.pmtool.formats.dts.syntax;

import dev.pmtool.model.diag.Log;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.model.source.Sources;
import dev.pmtool.preprocessor.Options;
import dev.pmtool.preprocessor.Preprocessed;
import dev.pmtool.preprocessor.Preprocessor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The final state of a devicetree source, or of an overlay on a board that pm does not see. */
public final class Devicetree {
  private static final String MEM_H =
      """
      #pragma once
      #define DT_SIZE_K(x) ((x) * 1024)
      #define DT_SIZE_M(x) ((x) * 1024 * 1024)
      #define DT_ADDR_PASTE_(a) 0x##a
      #define DT_ADDR(a) DT_ADDR_PASTE_(a)
      """;

  private final NodeIndex index;
  private final List<DtNode> nodes;
  private final boolean overlay;
  private final Map<Long, DtNode> byPhandle = new HashMap<>();

  Devicetree(NodeIndex index, List<DtNode> nodes, boolean overlay) {
    this.index = index;
    this.nodes = List.copyOf(nodes);
    this.overlay = overlay;
    for (DtNode node : nodes) {
      DtProperty phandle = node.property("phandle");
      List<Cell> cells = phandle == null ? List.of() : phandle.value().cells();
      if (cells.size() == 1 && cells.get(0).value() != 0) {
        byPhandle.putIfAbsent(cells.get(0).value(), node);
      }
    }
  }

  /**
   * Preprocesses and parses a source.
   *
   * @param options the user's include folders and macros, to which devicetree's own are added
   * @throws Refusal if its syntax, labels or numbers are wrong
   */
  public static Devicetree read(SourceFile file, Options options, Sources sources, Log log) {
    Preprocessed text = new Preprocessor(sources, log).run(file, forDevicetree(options));
    return new Parser(new Scanner(text, sources), Position.of(file.path()), new Faults(log)).tree();
  }

  private static Options forDevicetree(Options options) {
    List<String> defines = new ArrayList<>(options.defines());
    defines.add(0, "__DTS__");
    Map<String, SourceFile> headers = new HashMap<>(options.providedHeaders());
    headers.put("mem.h", SourceFile.of("mem.h", MEM_H));
    return new Options(options.includeDirs(), defines, options.configs(), headers);
  }

  /** Tells whether the source lacks {@code /dts-v1/;}, or says that it is a {@code /plugin/}. */
  public boolean isOverlay() {
    return overlay;
  }

  public DtNode root() {
    return index.root();
  }

  /** Returns all nodes depth first, in source order; those below undefined labels come last. */
  public List<DtNode> nodes() {
    return nodes;
  }

  /** Returns the node that a cell means, by reference or by its {@code phandle}; null if none. */
  public @Nullable DtNode find(Cell cell) {
    NodeReference reference = cell.reference();
    return reference == null ? byPhandle.get(cell.value()) : index.find(reference);
  }

  /** Returns the node that a property of {@code /chosen} names, or null if it names none. */
  public @Nullable DtNode chosen(String name) {
    DtNode chosen = root().child("chosen");
    DtProperty property = chosen == null ? null : chosen.property(name);
    return property == null ? null : namedBy(property);
  }

  /** Returns the node that a value names by reference, path or alias; null if it names none. */
  public @Nullable DtNode namedBy(DtProperty property) {
    String text = soleString(property);
    if (text == null || text.startsWith("/")) {
      return namedDirectlyBy(property);
    }
    int slash = text.indexOf('/');
    DtNode aliases = root().child("aliases");
    DtProperty alias =
        aliases == null ? null : aliases.property(slash < 0 ? text : text.substring(0, slash));
    DtNode start = alias == null ? null : namedDirectlyBy(alias);
    return start == null || slash < 0 ? start : NodeIndex.descend(start, text.substring(slash));
  }

  private @Nullable DtNode namedDirectlyBy(DtProperty property) {
    String path = soleString(property);
    if (path != null) {
      return path.startsWith("/") ? NodeIndex.descend(root(), path) : null;
    }
    List<Cell> cells = property.value().cells();
    return cells.size() == 1 ? find(cells.get(0)) : null;
  }

  private static @Nullable String soleString(DtProperty property) {
    boolean sole = property.shape() == Shape.STRINGS && property.value().strings().size() == 1;
    return sole ? property.string() : null;
  }
}
