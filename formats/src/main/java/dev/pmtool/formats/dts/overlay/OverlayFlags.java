package dev.pmtool.formats.dts.overlay;

import dev.pmtool.formats.spi.Option;
import dev.pmtool.model.text.CNames;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The command-line options of the commands that write an overlay. */
public final class OverlayFlags {
  public static final Option<OverlayOptions.Style> STYLE =
      new Option<>(
          "--dts-style",
          "STYLE",
          "The overlay's binding for on-chip flash: mapped (Zephyr 4.4, SDK 3.4) or fixed. Default: as in --dts, else mapped.") {
        @Override
        public OverlayOptions.Style parse(String text) {

          return OverlayOptions.Style.valueOf(text.toUpperCase(Locale.ROOT));
        }

        @Override
        public List<String> choices() {
          return List.of("mapped", "fixed");
        }
      };

  /** Its values are a region and a node label. */
  public static final Option<Map.Entry<String, String>> NODE =
      new Option<>(
          "--node",
          "REGION=LABEL",
          "A region's devicetree node. With --dts, the region takes its size and sectors from it.") {
        @Override
        public Map.Entry<String, String> parse(String text) {
          int equals = text.lastIndexOf('=');
          String label = text.substring(equals + (text.startsWith("&", equals + 1) ? 2 : 1));
          if (equals < 1 || !CNames.isIdentifier(label)) {
            throw new IllegalArgumentException(
                "`" + text + "` is not a region and a node label, such as external_flash=mx25r64");
          }
          return Map.entry(text.substring(0, equals), label);
        }
      };

  private OverlayFlags() {}

  public static OverlayOptions read(Option.Values values) {
    Map<String, String> labels = new HashMap<>();
    values.all(NODE).forEach(node -> labels.put(node.getKey(), node.getValue()));
    return new OverlayOptions(values.last(STYLE).orElse(null), labels);
  }
}
