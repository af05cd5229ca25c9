package dev.pmtool.formats.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.rule.Amount;
import dev.pmtool.model.rule.Definition;
import dev.pmtool.model.rule.Name;
import dev.pmtool.model.rule.Placement;
import dev.pmtool.model.rule.Reference;
import dev.pmtool.model.rule.References;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.preprocessor.Options;
import dev.pmtool.preprocessor.Preprocessed;
import dev.pmtool.preprocessor.Preprocessor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleFileTest {
  private final Log log = new Log();

  private List<Definition> read(String name, String text) {
    SourceFile file = SourceFile.of(name, text);
    Options options = Options.NONE;
    Preprocessed expansion = new Preprocessor(new InputFiles(Path.of("")), log).run(file, options);
    List<Definition> definitions = RuleFile.read(file, expansion, log);
    definitions.forEach(one -> one.faults().forEach(fault -> log.report(fault.error())));
    return definitions;
  }

  private Definition only(String text) {
    List<Definition> definitions = read("pm.yml", text);
    assertThat(definitions).hasSize(1);
    return definitions.get(0);
  }

  private List<Definition> merge(String first, String second) {
    List<Definition> all = new ArrayList<>(read("a.yml", first));
    all.addAll(read("b.yml", second));
    return Definitions.merge(all, log);
  }

  private static List<List<String>> names(References references) {
    return references.items().stream()
        .map(item -> item.options().stream().map(Name::text).toList())
        .toList();
  }

  @Test
  void keepsEveryRuleWithTheLineThatTheUserWrote() {
    Definition store =
        only(
            """
            #define PAGE 0x1000
            /* Two lines
               of comment. */
            store:
              placement:
                align: {end: PAGE}
                before: [ghost, {one_of: [log, end]}]
                align_next: 8
              size: 2 * PAGE
              address: 64K
              region: external_flash
              inside: data
              share_size: [log]
              affiliation: [disk, disk, safe]
              extra_params: {label: main, blocks: 4}
            """);
    assertThat(store.name()).isEqualTo(new Name("store", new Position("pm.yml", 4, 1)));
    assertThat(store.size()).isEqualTo(new Amount(0x2000, new Position("pm.yml", 9, 3)));
    assertThat(store.address().bytes()).isEqualTo(0x10000);
    assertThat(store.region().text()).isEqualTo("external_flash");
    assertThat(store.placement().get(0))
        .isEqualTo(new Placement.Align(Placement.Edge.END, 0x1000, new Position("pm.yml", 6, 5)));
    Placement.Anchor anchor = (Placement.Anchor) store.placement().get(1);
    assertThat(anchor.side()).isEqualTo(Placement.Side.BEFORE);
    assertThat(names(anchor.candidates())).containsExactly(List.of("ghost"), List.of("log", "end"));
    assertThat(anchor.candidates().items())
        .extracting(Reference::oneOf)
        .containsExactly(false, true);
    assertThat(store.placement().get(2))
        .isEqualTo(new Placement.Align(Placement.Edge.NEXT, 8, new Position("pm.yml", 8, 5)));
    assertThat(names(store.inside())).containsExactly(List.of("data"));
    assertThat(names(store.shareSize())).containsExactly(List.of("log"));
    assertThat(store.extras().affiliations()).containsExactly("disk", "safe");
    assertThat(store.extras().params())
        .isEqualTo(Map.of("label", new Value.Text("main"), "blocks", new Value.Int(4)));
    assertThat(log.diagnostics()).isEmpty();
  }

  @Test
  void choosesTheRegionByTheName() {
    assertThat(read("pm.yml", "ipc_sram: {size: 1}\nsram_log: {size: 0}"))
        .extracting(definition -> definition.region().text())
        .containsExactly("sram_primary", "flash_primary");
  }

  @Test
  void takesAnEmptySpanForAContainer() {
    assertThat(only("group: {span: []}").span().items()).isEmpty();
    assertThat(only("group:\n  span:\n  placement:\n").span().items()).isEmpty();
    assertThat(log.diagnostics()).isEmpty();
  }

  @Test
  void readsTheSyntaxOf2019() {
    Definition keys = only("#define CONFIG_PM_PARTITION_SIZE_KEYS 0x800\nkeys:\n  placement: last");
    assertThat(keys.size().bytes()).isEqualTo(0x800);
    assertThat(keys.size().at().line()).isEqualTo(1);
    assertThat(names(((Placement.Anchor) keys.placement().get(0)).candidates()))
        .containsExactly(List.of("end"));
    assertThat(only("slots: {span: app, sub_partitions: [a, b]}").subPartitions())
        .extracting(Name::text)
        .containsExactly("a", "b");
  }

  @ParameterizedTest
  @CsvSource({"pad: {share_size: other}", "pad: {span: other}"})
  void takesNoSizeFromKconfigForWhatIsSizedOtherwise(String text) {
    assertThat(only("#define CONFIG_PM_PARTITION_SIZE_PAD 4\n" + text).size()).isNull();
  }

  @ParameterizedTest
  @CsvSource({"a: {align: {start: 16}}", "a: {align: 16}"})
  void honoursAnAlignmentBesidePlacement(String text) {
    assertThat(only(text).alignBeside())
        .containsExactly(
            new Placement.Align(Placement.Edge.START, 16, new Position("pm.yml", 1, 5)));
    assertThat(log.diagnostics().toString()).contains("warning: `align` of `a` belongs inside");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a: {szie: 4}                     | warning: unknown key `szie` in `a` | did you mean `size`?
          a: {before: end}                 | warning: unknown key `before`      | belongs inside
          a: {placement: {size: 4}}        | warning: unknown key `size`        | belongs beside
          a: {placement: {before:end}}     | warning: unknown key `before:end`  | a space
          a: {span: [b c]}                 | warning: no partition can be named | [first, second]
          a: {span: b, align: 4}           | warning: `a` has both `span` and `align` | members
          a: {span: b, share_size: c}      | error: `a` has both `span` and `share_size` | members
          a: {span: b, placement: last}    | error: `a` has both `span` and `placement` | members
          a: {span: {oneof: [b]}}          | error: each item of `span` of `a`  | `one_of`?
          a: {span: {one_of: []}}          | error: `one_of` needs at least one |
          a: {span: [[b]]}                 | must be a name, but is a list      |
          a: {sub_partitions: [b]}         | error: `a` has `sub_partitions`, but no `span` |
          a: {placement: first}            | error: `placement` of `a` must be a map |
          a: {placement: {align: {}}}      | error: `align` of `a` needs `start` or `end` |
          a: {placement: {align_next: 0}}  | error: `align_next` of `a` must be at least 1 |
          a: {placement: {align: {start: 2, end: 2}}} | has both `start` and `end` | align_next
          a: {affiliation: x-y}            | error: the affiliation `x-y` cannot | letters
          a: {extra_params: [x]}           | error: `extra_params` of `a` must be a map |
          a-b: {size: 4}                   | error: the partition name `a-b` cannot | letters
          size: 4                          | error: `size` stands where a partition | indent
          """)
  void explainsMistakes(String text, String message, String hint) {
    read("pm.yml", text);
    assertThat(log.diagnostics())
        .singleElement()
        .asString()
        .startsWith("pm.yml:1:")
        .contains(message);
    assertThat(log.diagnostics().get(0).hints().toString()).contains(hint == null ? "[]" : hint);
  }

  @Test
  void suggestsADefinedSymbolAndGoesOn() {
    read("pm.yml", "#define LOG_SIZE 4\na:\n  size: LOG_SIZ\n  region: []\nb:\n  size: -1\n");
    assertThat(log.diagnostics())
        .extracting(problem -> problem.at().line())
        .containsExactly(3, 4, 6);
    assertThat(log.diagnostics().get(0).hints()).containsExactly("did you mean `LOG_SIZE`?");
  }

  @Test
  void blamesTheTabThatThePreprocessorMadeASpace() {
    assertThatThrownBy(() -> read("pm.yml", "a:\n  size: 4\n\tplacement: last\n"))
        .hasMessageContaining("pm.yml:3:1: error: invalid YAML: a tab cannot indent a line");
    assertThatThrownBy(() -> read("pm.yml", "a:\n\tsize: 4\n  placement: last\n"))
        .hasMessageContaining("pm.yml:2:1: error: invalid YAML: a tab cannot indent a line");
  }

  @Test
  void acceptsARedefinitionThatMeansTheSame() {
    List<Definition> merged =
        merge(
            "x: {size: 4K, placement: last}\ny: {size: 1}",
            "z: {size: 1}\nx: {placement: {before: [end]}, size: 0x1000, region: flash_primary}");
    assertThat(merged).extracting(one -> one.name().text()).containsExactly("x", "y", "z");
    assertThat(log.diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          size: 2                        | `size: 0x2`
          address: 2                     | `address: 0x2`
          region: otp                    | `region: otp`
          span: []                       | `span: []`
          inside: {one_of: [a, b]}       | `inside: [{one_of: [a, b]}]`
          share_size: a                  | `share_size: [a]`
          placement: {after: a}          | `placement.after: [a]`
          placement: {align: {end: 4}}   | `placement.align.end: 0x4`
          affiliation: disk              | `affiliation: [disk]`
          extra_params: {a: 1}           | `extra_params`
          """)
  void refusesARedefinitionThatDiffers(String rule, String note) {
    merge("x: {}", "x: {" + rule + "}");
    assertThat(log.diagnostics())
        .singleElement()
        .hasToString("b.yml:1:1: error: `x` is defined twice, with different rules");
    assertThat(log.diagnostics().get(0).notes().toString()).contains(note);
  }

  @Test
  void aMistakeInOneDefinitionIsNotLostToTheOther() {
    merge("x: {size: GONE}", "x: {}");
    assertThat(log.diagnostics().get(1).notes().toString())
        .contains("the first has a mistake: undefined symbol `GONE`");
  }
}
