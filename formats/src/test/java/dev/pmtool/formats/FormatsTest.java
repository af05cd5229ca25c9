package dev.pmtool.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.spi.LayoutFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatsTest {
  @TempDir private Path folder;

  private String detect(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
    return Formats.recognise(new LayoutFile(Path.of(name), new InputFiles(folder))).name();
  }

  @Test
  void contentDecidesWhateverTheName() throws IOException {
    for (String name : List.of("layout", "layout.txt", "layout.yml", "layout.csv", "layout.json")) {
      assertThat(detect(name, "# a, b\n\napp:\n  size: 1\n")).isEqualTo("pm-static");
      assertThat(detect(name, "# Name: Type\nx,data,fat,,4K,encrypted:readonly"))
          .isEqualTo("esp-csv");
      assertThat(detect(name, "#include <mem.h>\n&flash0 { };")).isEqualTo("dts");
      assertThat(detect(name, "  [{\"mem\": \"flash\"}]")).isEqualTo("sifli");
      assertThat(detect(name, "{\n\"partitions\": []}")).isEqualTo("json");
    }
  }

  @Test
  void linesThatLookLikeAnotherFormatDoNotMislead() throws IOException {
    assertThat(detect("a", "app: {address: 0, size: 1}")).isEqualTo("pm-static");
    assertThat(detect("a.yml", "{app: {address: 0, size: 1}}")).isEqualTo("pm-static");
    assertThat(detect("a", "ext: &flash0 { };")).isEqualTo("dts");
    assertThat(detect("a.dtsi", "#define F(a, \\\n b, c) a\n")).isEqualTo("dts");
  }

  @Test
  void theNameSettlesAFileOfComments() throws IOException {
    assertThat(detect("PARTITIONS.CSV", "# nothing yet\n")).isEqualTo("esp-csv");
    assertThat(detect("a", "#include \"board.dtsi\"\n")).isEqualTo("dts");
  }

  @Test
  void anythingElseIsRefused() throws IOException {
    assertThatThrownBy(() -> detect("app.hex", ":020000040000FA\n"))
        .hasMessageContaining("no layout file");
  }
}
