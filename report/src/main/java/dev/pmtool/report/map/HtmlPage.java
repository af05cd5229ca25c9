package dev.pmtool.report.map;

/** The frame of a page that needs no other file, no script and no network. */
final class HtmlPage {
  private static final String STYLE =
      """
      :root { color-scheme: light dark; --page: #f3f5f8; --card: #fff; --ink: #1c2330;
        --soft: #505b6d; --rule: #dde2ea; --bad: #b91c1c; --doubt: #935c00; --good: #047857 }
      @media (prefers-color-scheme: dark) {
        :root { --page: #0d1117; --card: #161b24; --ink: #e8ecf3; --soft: #b4bfcf;
          --rule: #2b3442; --bad: #fca5a5; --doubt: #fbbf24; --good: #6ee7b7 }
      }
      body { margin: 0; background: var(--page); color: var(--ink);
        font: 14px/1.5 system-ui, sans-serif }
      main { max-width: 900px; margin: auto; padding: 28px 20px }
      main.wide { max-width: 1500px }
      h1 { margin: 0; font-size: 24px; letter-spacing: -.01em }
      h2, h3 { margin: 0; font-size: 17px; overflow-wrap: anywhere }
      h3 { font-size: 14px }
      p { margin: 0; color: var(--soft); overflow-wrap: anywhere }
      main > h2 { margin-top: 28px }
      section { margin: 18px 0; padding: 18px 22px; background: var(--card); overflow-x: auto;
        border: 1px solid var(--rule); border-radius: 10px; break-inside: avoid }
      header { display: flex; flex-wrap: wrap; gap: 0 14px; align-items: baseline }
      header p:first-of-type { flex-grow: 1 }
      svg { display: block; width: 100%; height: auto; margin-top: 14px }
      .pair { display: grid; grid-template-columns: 1fr 1fr; gap: 0 36px; margin-top: 8px }
      summary { margin-top: 6px; color: var(--soft); cursor: pointer }
      table { width: 100%; margin-top: 8px; border-collapse: collapse; font-size: 13px }
      th { color: var(--soft); font-weight: 500; text-align: left }
      th, td { padding: 5px 14px 5px 0; vertical-align: baseline }
      td { border-top: 1px solid var(--rule) }
      td.code, td.number { white-space: pre;
        font: 12px ui-monospace, "SF Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace }
      .number { text-align: right }
      h2.breaking, td.breaking { color: var(--bad) }
      h2.doubtful, td.doubtful { color: var(--doubt) }
      h2.harmless, td.harmless { color: var(--good) }
      """;

  private HtmlPage() {}

  /**
   * Returns a whole page.
   *
   * @param body markup, unlike the heading and the subject
   */
  static String of(String heading, String subject, boolean wide, CharSequence body) {
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>%1$s: %2$s</title>
        <style>
        %3$s</style>
        </head>
        <body>
        <main%4$s>
        <h1>%1$s</h1>
        <p>%2$s</p>
        %5$s</main>
        </body>
        </html>
        """
        .formatted(
            Markup.escape(heading),
            Markup.escape(subject),
            STYLE + Markup.PICTURE_STYLE,
            wide ? " class=\"wide\"" : "",
            body);
  }
}
