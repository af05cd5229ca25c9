package dev.pmtool.report.map;

import java.util.List;

/** Draws maps as one SVG image. */
public final class SvgMap {
  private static final int MARGIN = 24;
  private static final int HEADING = 52;
  private static final int NARROWEST = 720;

  private SvgMap() {}

  public static String draw(List<MemoryMap> maps) {
    int width =
        maps.stream()
            .flatMap(map -> map.regions().stream())
            .mapToInt(region -> Picture.of(region).width())
            .reduce(NARROWEST, Math::max);
    StringBuilder body = new StringBuilder();
    int y = MARGIN;
    for (MemoryMap map : maps) {
      for (RegionMap region : map.regions()) {
        String source = maps.size() > 1 ? " (" + map.title() + ")" : "";
        body.append(Picture.text("heading", MARGIN, y + 14, region.region().name() + source));
        body.append(
            Picture.text("summary", MARGIN, y + 35, region.extent() + ": " + region.usage()));
        Picture picture = Picture.of(region);
        body.append('\n').append(picture.draw(MARGIN, y + HEADING, width));
        y += HEADING + picture.height() + MARGIN;
      }
    }
    int outer = width + 2 * MARGIN;
    return """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s">
        <title>Memory map</title>
        <style>
        %3$s</style>
        <rect class="ground" width="100%%" height="100%%"/>
        %4$s</svg>
        """
        .formatted(outer, y, Markup.PICTURE_STYLE, body);
  }
}
