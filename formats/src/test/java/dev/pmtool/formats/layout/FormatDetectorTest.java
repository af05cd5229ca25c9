package dev.pmtool.formats.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pmtool.model.source.SourceFile;
import java.util.List;
import org.junit.jupiter.api.Test;

class FormatDetectorTest {
  private static LayoutFormat detect(String name, String text) {
    return FormatDetector.detect(SourceFile.of(name, text));
  }

  @Test
  void contentDecidesWhateverTheName() {
    for (String name : List.of("layout", "layout.txt", "layout.yml", "layout.csv", "layout.json")) {
      assertThat(detect(name, "# a, b\n\napp:\n  size: 1\n"))
          .isEqualTo(LayoutFormat.PARTITION_MANAGER);
      assertThat(detect(name, "# Name: Type\nx,data,fat,,4K,encrypted:readonly"))
          .isEqualTo(LayoutFormat.ESP);
      assertThat(detect(name, "#include <mem.h>\n&flash0 { };")).isEqualTo(LayoutFormat.DEVICETREE);
      assertThat(detect(name, "  [{\"mem\": \"flash\"}]")).isEqualTo(LayoutFormat.SIFLI);
      assertThat(detect(name, "{\n\"partitions\": []}")).isEqualTo(LayoutFormat.JSON);
    }
  }

  @Test
  void linesThatLookLikeAnotherFormatDoNotMislead() {
    assertThat(detect("a", "app: {address: 0, size: 1}")).isEqualTo(LayoutFormat.PARTITION_MANAGER);
    assertThat(detect("a.yml", "{app: {address: 0, size: 1}}"))
        .isEqualTo(LayoutFormat.PARTITION_MANAGER);
    assertThat(detect("a", "ext: &flash0 { };")).isEqualTo(LayoutFormat.DEVICETREE);
    assertThat(detect("a.dtsi", "#define F(a, \\\n b, c) a\n")).isEqualTo(LayoutFormat.DEVICETREE);
  }

  @Test
  void theNameSettlesAFileOfComments() {
    assertThat(detect("PARTITIONS.CSV", "# nothing yet\n")).isEqualTo(LayoutFormat.ESP);
    assertThat(detect("a", "#include \"board.dtsi\"\n")).isEqualTo(LayoutFormat.DEVICETREE);
  }

  @Test
  void anythingElseIsRefused() {
    assertThatThrownBy(() -> detect("app.hex", ":020000040000FA\n"))
        .hasMessageContaining("no layout file");
  }
}
