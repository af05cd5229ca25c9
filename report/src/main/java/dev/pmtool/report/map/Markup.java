package dev.pmtool.report.map;

import dev.pmtool.model.text.Words;

/** Escaping and the styles that SVG and HTML share. */
final class Markup {
  /**
   * Colours are translucent, so that each suits a light and a dark ground. There are no CSS
   * variables, which many SVG editors lack.
   */
  static final String PICTURE_STYLE =
      """
      svg text { font: 12px ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
        fill: #1c2330; pointer-events: none }
      svg .name { font-weight: 600 }
      svg .heading { font: 600 16px system-ui, sans-serif }
      svg .summary { font: 13px system-ui, sans-serif }
      svg .detail, svg .address, svg .summary, svg .free text { fill: #505b6d }
      svg .end { text-anchor: end }
      svg .ground { fill: #fff }
      svg .tick { stroke: #8793a6; stroke-opacity: .6 }
      svg g rect { fill-opacity: .17; stroke-opacity: .75 }
      svg g:hover rect { stroke-opacity: 1; stroke-width: 2 }
      svg g rect.data { fill-opacity: .3; stroke: none }
      svg g rect.scale { fill-opacity: .85; stroke: none }
      svg .hue0 rect { fill: #3b82f6; stroke: #3b82f6 }
      svg .hue1 rect { fill: #10b981; stroke: #10b981 }
      svg .hue2 rect { fill: #a66bf5; stroke: #a66bf5 }
      svg .hue3 rect { fill: #06b6d4; stroke: #06b6d4 }
      svg .hue4 rect { fill: #e866b0; stroke: #e866b0 }
      svg .hue5 rect { fill: #84b826; stroke: #84b826 }
      svg .container rect, svg .same rect { fill: #8793a6; stroke: #8793a6; fill-opacity: .11 }
      svg .same rect.scale { fill-opacity: .5 }
      svg .padding rect, svg .doubtful rect { fill: #f59e0b; stroke: #e08c00 }
      svg .padding rect { stroke-dasharray: 4 3 }
      svg .free rect { fill: #8793a6; fill-opacity: 0; stroke: #8793a6; stroke-dasharray: 4 3 }
      svg .free rect.scale { fill-opacity: .18 }
      svg .reserved rect { fill: #64748b; stroke: #8793a6; fill-opacity: .3 }
      svg .harmless rect { fill: #10b981; stroke: #10b981 }
      svg .breaking rect { fill: #ef4444; stroke: #ef4444 }
      svg g.odd rect { stroke-width: 2; stroke-dasharray: 2 2; stroke: #ef4444 }
      svg g.odd rect.data, svg g.odd rect.scale { stroke: none }
      @media (prefers-color-scheme: dark) {
        svg text { fill: #e8ecf3 }
        svg .detail, svg .address, svg .summary, svg .free text { fill: #b4bfcf }
        svg .ground { fill: #161b24 }
      }
      """;

  private Markup() {}

  /** Returns text that stays text in an element or a quoted attribute. */
  static String escape(String text) {
    return Words.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Returns an element of a class, which may be empty, around plain text. */
  static String element(String tag, String style, String text) {
    String attribute = style.isEmpty() ? "" : " class=\"" + style + "\"";
    return "<" + tag + attribute + ">" + escape(text) + "</" + tag + ">";
  }
}
