package dev.pmtool.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Tools;
import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Measures the pages as Chromium lays them out. */
class PageTest {
  /** Writes what it finds into the title. Text must fit its block, and stand out from the card. */
  private static final String MEASURE =
      """
      <script>
      const faults = [];
      const luminance = colour => colour.match(/[\\d.]+/g).slice(0, 3)
        .reduce((sum, c, i) => sum + [.2126, .7152, .0722][i] * ((c / 255 + .055) / 1.055) ** 2.4, .05);
      const card = luminance(getComputedStyle(document.querySelector('section')).backgroundColor);
      const apart = (a, b) =>
        a.right <= b.left || b.right <= a.left || a.bottom <= b.top || b.bottom <= a.top;
      const boxes = [];
      for (const text of document.querySelectorAll('svg text')) {
        const box = text.getBoundingClientRect();
        const block = (text.closest('g')?.querySelector('rect') ?? text.closest('svg')).getBoundingClientRect();
        const ink = luminance(getComputedStyle(text).fill);
        if (box.height < 9) faults.push('small ' + text.textContent);
        if (box.left < block.left - 1 || box.right > block.right + 1 || box.bottom > block.bottom + 1)
          faults.push('spills ' + text.textContent);
        if (!boxes.every(other => apart(box, other))) faults.push('collides ' + text.textContent);
        if (Math.max(ink, card) / Math.min(ink, card) < 6) faults.push('faint ' + text.textContent);
        boxes.push(box);
      }
      for (const rect of document.querySelectorAll('svg rect'))
        if (rect.getBoundingClientRect().width < 2) faults.push('thin ' + rect.parentNode.textContent);
      const tops = name => [...document.querySelectorAll('text.name')]
        .filter(text => text.textContent == name).map(text => Math.round(text.getBoundingClientRect().top));
      document.title = `${card < .5 ? 'dark' : 'light'} faults=[${faults}] key=${tops('key').length}`
        + ` levels=${new Set(tops('boot')).size},${new Set(tops('settings')).size}`;
      </script>
      """;

  private Workspace work;

  @BeforeEach
  void setUp(@TempDir Path directory) {
    work = Layouts.in(directory);
  }

  @ParameterizedTest
  @CsvSource({"light, 1", "dark, 0"})
  void tinyAndHugePartitionsAreLegible(String theme, int scheme) {
    work.write("app.bin", new byte[9]);
    String page =
        work.pm("report", "partitions.yml", "--bin", "app=app.bin", "--format", "html")
            .succeeded()
            .out();

    assertThat(page)
        .doesNotContain("<script", "http:", "https:", "src=", "href=", "url(", "@import");
    assertThat(measure(page, scheme)).contains("<title>" + theme + " faults=[] key=1 ");
  }

  @Test
  void aDiffSetsTwoLayoutsLevelAndMarksWhatMoved() {
    work.write(
        "new.yml",
        work.read("partitions.yml")
            .replace("settings: {address: 0xe000", "settings: {address: 0xc000"));
    String page =
        work.pm("diff", "partitions.yml", "new.yml", "--format", "html").refused("moved").out();

    assertThat(page)
        .contains("Shipped devices cannot take this update", "0xc000..0xe000 (8 KiB)")
        .contains("<g class=\"breaking\"><title>settings", "<g class=\"same\"><title>boot");
    assertThat(measure(page, 1)).contains("<title>light faults=[] key=2 levels=1,2</title>");
  }

  /** Returns the document after the measuring script, which the page's own policy would block. */
  private String measure(String page, int scheme) {
    Tools.assumeInstalled("chromium");
    work.write(
        "page.html",
        page.replace("default-src 'none';", "default-src 'none'; script-src 'unsafe-inline';")
            .replace("</body>", MEASURE + "</body>"));
    List<String> command =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + work.path("profile"),
                "--window-size=1400,900",
                "--blink-settings=preferredColorScheme=" + scheme,
                "--dump-dom"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.add(work.path("page.html").toUri().toString());
    return Tools.run(work.path(""), command.toArray(String[]::new)).succeeded().out();
  }
}
