package dev.pmtool.formats.dts.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pmtool.formats.dts.Trees;
import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.preprocessor.Options;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DevicetreeTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          012 ; 10
          0XfFull ; 255
          '\\t' ; 9
          '\\x7f' ; 127
          (-3) ; 4294967293
          (2 + 3 * 4 - 1) ; 13
          (-7 / 2 + 10) ; 7
          (1 << 3 + 1 | 1) ; 17
          ((3 << 62) >> 61) ; 6
          (-1 < 0 && !0) ; 1
          (0 ? 1 : 1 ? 2 : 3) ; 2
          DT_SIZE_K(3 + 1) ; 4096
          """)
  void worksOutCells(String cell, long expected) {
    assertThat(property("p = <" + cell + ">;").number()).isEqualTo(expected);
  }

  @Test
  void tellsShapesApart() {
    assertThat(property("p;").shape()).isEqualTo(Shape.EMPTY);
    assertThat(property("p = a: <1 b: 2> c:, <3>;").numbers()).containsExactly(1, 2, 3);
    assertThat(property("p = /bits/ 0x40 <0x100000002>;").numbers()).containsExactly(1, 2);
    assertThat(property("p = [0aFF 01], /bits/ 8 <(-1)>;").bytes())
        .containsExactly(10, 255, 1, 255);
    assertThat(property("p = \"a\\\"\\101\", \"é\";").strings()).containsExactly("a\"A", "é");
    assertThat(property("p = &{/};").shape()).isEqualTo(Shape.PATH);
    assertThat(property("p = <1>, \"a\";").shape()).isEqualTo(Shape.COMPOUND);
  }

  @Test
  void mergesAndDeletesInOrder() {
    Devicetree tree =
        Trees.read(
            """
            /dts-v1/; /dts-v1/; /memreserve/ 0 4;
            / { a: one { x = <1>; y; in: inner { }; }; two { }; three { }; };
            b: &a { x = <2>; /delete-property/ y; /delete-property/ none; };
            / { /delete-node/ two; /delete-node/ none; two { in: other { }; }; };
            /delete-node/ &in;
            &{/two} { z = <&in>; };
            """);

    assertThat(tree.nodes())
        .extracting(DtNode::path)
        .containsExactly("/", "/one", "/three", "/two", "/two/other");
    DtNode one = tree.nodes().get(1);
    assertThat(one.labels()).containsExactly("a", "b");
    assertThat(one.properties()).extracting(DtProperty::number).containsExactly(2L);
  }

  @Test
  void omitsMarkedNodesThatNothingRefersTo() {
    Devicetree tree =
        Trees.board(
            "p = <&a>, &b; /omit-if-no-ref/ a: a { }; b: /omit-if-no-ref/ b { }; /omit-if-no-ref/ c { d { }; };");

    assertThat(tree.nodes()).extracting(DtNode::name).containsExactly("/", "a", "b");
  }

  @Test
  void findsChosenNodesByReferencePathAndAlias() {
    Devicetree tree =
        Trees.board(
            """
            aliases { bus = &{/x}; };
            chosen { a = &y; b = "/x/y"; c = "bus/y"; d = "nothing"; e = <1>; };
            x { y: y { }; };
            """);

    assertThat(Stream.of("a", "b", "c").map(tree::chosen))
        .allMatch(node -> node.name().equals("y"));
    assertThat(Stream.of("d", "e", "f").map(tree::chosen)).containsOnlyNulls();
  }

  @Test
  void suppliesMemHeaderAndItsOwnMacro() {
    Devicetree tree =
        Trees.read(
            """
            #include <mem.h>
            #define BASE 2a00
            #if defined(__DTS__) && !defined(linux) && DT_SIZE_M(1) == 0x100000
            / { ram@BASE { #size-cells = <DT_ADDR(BASE)>; }; };
            #endif
            """);

    assertThat(tree.root().child("ram@2a00").property("#size-cells").number()).isEqualTo(0x2a00);
  }

  @Test
  void splicesIncludesFromBesideTheIncluderWithoutPreprocessing() throws IOException {
    Files.createDirectory(folder.resolve("sub"));
    Files.writeString(
        folder.resolve("sub/a.dtsi"), "// note\np = <1 /include/ \"b.dtsi\" 3>;\n r = <N>;");
    Files.writeString(folder.resolve("sub/b.dtsi"), "2 /* two */");

    DtNode root = readInFolder("#define N 1\n/ { /include/ \"sub/a.dtsi\" };").root();

    assertThat(root.property("p").numbers()).containsExactly(1, 2, 3);
    assertThatThrownBy(root.property("r")::number)
        .hasMessageContaining("a.dtsi:3:7: error: no macro defines `N`");
  }

  @Test
  void refusesTextThatItCouldOnlyGuess() throws IOException {
    Files.writeString(
        folder.resolve("a.dtsi"), "/* é */ / { p = \"é\"; };", StandardCharsets.ISO_8859_1);

    assertThatThrownBy(() -> readInFolder("#include \"a.dtsi\"")).hasMessageContaining("not UTF-8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          p = <1> q;                | t.dts:2:8: error: expected `;`, but found `q`
          p = <1;                   | expected a number or `>`
          p = [123];                | two hex digits
          p = <09>;                 | `09` is not a decimal
          p = <0x100000000>;        | 0x100000000 does not fit in a cell of 32 bits
          p = /bits/ 8 <(-129)>;    | -129 does not fit
          p = /bits/ 7 <1>;         | 8, 16, 32 or 64
          p = <(1 % 0)>;            | division by zero
          p = <(1 << -1)>;          | cannot shift
          p = <'ab'>;               | exactly one byte
          p = "a;                   | never closed
          a { b {};                 | the `{` of `/` is never closed
          my-data: x { };           | `my-data` is not a valid label
          PARTITION(1);             | no macro defines `PARTITION`
          l: a { }; l: b { };       | the label `l` is on both `/a` and `/b`
          p = <&uart>;              | no node has the label `uart`
          p = &{/none};             | no node has the path `/none`
          p = <&d>; /omit-if-no-ref/ c { d: d { }; }; | no node has the label `d`
          """)
  void refusesWithPlaceAndCause(String contents, String message) {
    assertThatThrownBy(() -> Trees.board(contents))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesInputPastItsLimits() throws IOException {
    Files.writeString(folder.resolve("loop.dtsi"), "/include/ \"loop.dtsi\"");
    Map<String, String> inputs =
        Map.of(
            "a { ".repeat(100),
            "nodes nest deeper than the limit of 64",
            "p = <" + "(".repeat(5000),
            "limit of 200",
            "p = <(" + "1 ? 1 : ".repeat(5000),
            "limit of 200",
            "p = <" + "DT_SIZE_K(".repeat(5000),
            "limit of 200",
            "p = <(" + "0xffffffff * ".repeat(20) + "0)>;",
            "limit of 256 bits",
            "x".repeat(300),
            "limit of 256 characters",
            "p = [" + "00".repeat(500_001),
            "limit of 500000",
            "p = <(1 / 0)>;\n".repeat(200),
            "limit of 100 errors",
            "/include/ \"loop.dtsi\"",
            "limit of 64");

    inputs.forEach(
        (contents, message) ->
            assertThatThrownBy(() -> readInFolder("/ { " + contents + " };"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message));
  }

  private Devicetree readInFolder(String source) {
    return Devicetree.read(
        SourceFile.of("t.dts", source), Options.NONE, new InputFiles(folder), new Log());
  }

  private static DtProperty property(String text) {
    return Trees.board(text).root().property("p");
  }
}
