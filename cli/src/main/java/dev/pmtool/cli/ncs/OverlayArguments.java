package dev.pmtool.cli.ncs;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.cli.shell.UsageException;
import dev.pmtool.formats.overlay.Overlay;
import dev.pmtool.formats.overlay.OverlayOptions;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.text.CNames;
import java.util.HashMap;
import java.util.Map;

/** The options of the commands that export a devicetree overlay. */
public final class OverlayArguments {
  private record NodeOfRegion(String region, String label) {}

  private static final class ToNode implements Converter<NodeOfRegion> {
    @Override
    public NodeOfRegion convert(String text) {
      int equals = text.lastIndexOf('=');
      String label = text.substring(equals + (text.startsWith("&", equals + 1) ? 2 : 1));
      if (equals < 1 || !CNames.isIdentifier(label)) {
        throw new UsageException(
            "`" + text + "` is not a region and a node label, such as external_flash=mx25r64");
      }
      return new NodeOfRegion(text.substring(0, equals), label);
    }
  }

  private final Argument<OverlayOptions.Style> style;
  private final Argument<NodeOfRegion> nodes;

  /** Declares {@code --dts-style} and {@code --node}. */
  public OverlayArguments(Syntax syntax) {
    style =
        syntax.option(
            "--dts-style",
            "STYLE",
            Converter.oneOf(OverlayOptions.Style.values()),
            "The overlay's binding for on-chip flash: mapped (default; SDK 3.4 and later) or fixed.");
    nodes =
        syntax.option(
            "--node",
            "REGION=LABEL",
            new ToNode(),
            "A region's devicetree node. External flash has no default.");
  }

  /** Tells whether any of the options was given. */
  public boolean isGiven() {
    return style.isGiven() || nodes.isGiven();
  }

  /** Returns the overlay of a layout, from which each image's text is made. */
  public Overlay export(Layout layout, Log log) {
    Map<String, String> labels = new HashMap<>();
    for (NodeOfRegion node : nodes.values()) {
      labels.put(node.region(), node.label());
    }
    OverlayOptions.Style binding = style.optional().orElse(OverlayOptions.Style.MAPPED);
    return new Overlay(layout, new OverlayOptions(binding, labels), log);
  }
}
