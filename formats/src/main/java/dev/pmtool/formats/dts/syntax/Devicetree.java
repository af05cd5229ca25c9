package dev.pmtool.formats.dts.syntax;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.model.source.Sources;
import dev.pmtool.preprocessor.Options;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The final state of a devicetree source, or of an overlay on a board that pm does not see. */
public final class Devicetree {
  private final SourceText source;
  private final NodeIndex index;
  private final List<DtNode> nodes;
  private final boolean overlay;
  private final Map<Long, DtNode> byPhandle = new HashMap<>();

  Devicetree(SourceText source, NodeIndex index, List<DtNode> nodes, boolean overlay) {
    this.source = source;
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
    return read(List.of(file), options, sources, log);
  }

  /** Reads a source with the overlays that follow it in the list. */
  public static Devicetree read(List<SourceFile> files, Options options, Sources sources, Log log) {
    return new SourceText(files, options, sources, log).parse(null, false, log);
  }

  /**
   * Reads a board to which pm's overlay is yet to be added, so that a value may refer to a label
   * that no node has.
   */
  public static Devicetree readUnfinished(
      List<SourceFile> files, Options options, Sources sources, Log log) {
    return new SourceText(files, options, sources, log).parse(null, true, log);
  }

  /**
   * Returns the tree that results from adding an overlay which needs no preprocessor.
   *
   * @throws Refusal if the result has a doubled label, or a reference that leads nowhere
   */
  public Devicetree withOverlay(SourceFile file, Log log) {
    return source.parse(file, false, log);
  }

  /**
   * Refuses a source that is only an overlay.
   *
   * @throws Refusal if it is one
   */
  public void requireWhole() {
    if (overlay) {
      throw new Refusal(
          Diagnostic.error(
                  Code.MISSING, root().at(), "this is an overlay, but a whole devicetree is needed")
              .hint(
                  "give the board's source, which starts with `/dts-v1/;`, or the build's `zephyr.dts`"));
    }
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

  /** Returns the node that has a node label, or null. */
  public @Nullable DtNode labelled(String label) {
    return index.find(new NodeReference(label, root().at()));
  }

  /**
   * Returns the nodes that a property mentions. In {@code /chosen} and {@code /aliases}, a path in
   * quotes and a phandle's number count too.
   */
  public List<Reference> references(DtProperty property) {
    List<Reference> found = new ArrayList<>();
    for (Cell cell : property.value().cells()) {
      NodeReference reference = cell.reference();
      if (reference != null) {
        found.add(
            new Reference(property, reference.isPath() ? "" : reference.target(), find(cell)));
      }
    }
    if (found.isEmpty() && property.namesANode() && property.value().unreadable() == null) {
      DtNode target = namedBy(property);
      if (target != null) {
        found.add(new Reference(property, "", target));
      }
    }
    return found;
  }

  /** Returns every mention of a node, in the order of the tree. */
  public List<Reference> references() {
    List<Reference> found = new ArrayList<>();
    for (DtNode node : nodes) {
      for (DtProperty property : node.properties()) {
        found.addAll(references(property));
      }
    }
    return found;
  }

  /** Tells whether a property refers to a node that does not exist yet. */
  public boolean isUnresolved(DtProperty property) {
    for (Reference reference : references(property)) {
      if (reference.target() == null) {
        return true;
      }
    }
    return false;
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
