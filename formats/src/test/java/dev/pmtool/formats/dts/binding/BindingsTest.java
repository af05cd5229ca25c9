package dev.pmtool.formats.dts.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BindingsTest {
  @TempDir Path folder;

  private final Log log = new Log();

  @Test
  void mergesIncludesAtEveryDepth() throws IOException {
    write(
        "common/base.yaml", "description: base\nproperties: {rate: {type: int, required: false}}");
    write("common/deep/on-i2c.yaml", "on-bus: i2c\nproperties: {rate: {required: true}}");
    write("leaf.yaml", "properties: {mode: {type: string, enum: [on, off], category: optional}}");
    write(
        "dev.yaml",
        """
        description: mine
        compatible: "acme,dev"
        include: [base.yaml, on-i2c.yaml]
        bus: first
        bus: last
        gpio-cells: [pin, flags]
        properties:
          rate: {default: 0x10}
        child-binding:
          include: leaf.yaml
        """);

    Bindings bindings = load();

    assertThat(bindings.find("acme,dev", "")).isNull();
    Binding binding = bindings.find("acme,dev", "i2c");
    assertThat(binding.buses()).containsExactly("last");
    assertThat(binding.cellNames()).containsEntry("gpio", List.of("pin", "flags"));
    Declaration rate = binding.properties().get("rate");
    assertThat(rate.required()).isTrue();
    assertThat(rate.defaultValue()).isEqualTo(new Value.Int(16));
    assertThat(binding.child().properties().get("mode").indexOf(new Value.Text("off")))
        .isEqualTo(1);
    assertThat(log.diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "compatible: acme,dev # note",
        "'compatible' : 'acme,dev'",
        "{compatible: \"acme,dev\", bus: x}",
        "compatible: # note\n  acme,dev",
        "compatible: >-\n  acme,dev\n",
        "compatible: &name acme,dev"
      })
  void findsABindingHoweverItsCompatibleIsWritten(String text) throws IOException {
    write("dev.yaml", text);

    assertThat(load().find("acme,dev", "")).isNotNull();
  }

  @Test
  void leavesOtherFilesUnparsedAndReadsEachFolderOnce() throws IOException {
    write("sub/dev.yaml", "compatible: acme,dev");
    write(
        "other.yaml",
        "# compatible: acme,dev\ncompatible: acme,dev2\ndescription: like acme,dev\n[broken");

    Bindings bindings =
        Bindings.load(
            List.of(Path.of("sub"), Path.of(".")), Set.of("acme,dev"), new InputFiles(folder), log);

    assertThat(bindings.find("acme,dev", "")).isNotNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          include: none.yaml                                | no bindings folder has the file `none.yaml`
          include: dev.yaml                                 | ends up including itself
          include: twice.yaml                               | the include `twice.yaml` could be
          include: base.yaml; properties: {a: {type: array}} | `type` is `array` here
          include: base.yaml; properties: {a: {required: false}} | `required` is `false` here
          properties: {b: {required: true}}                 | the property `b` has no `type`
          properties: {b: {type: integer}}                  | unknown type `integer`
          properties: {b: {type: int, default: x}}          | must be a number
          properties: {b: {type: boolean, default: true}}   | not allowed with type `boolean`
          properties: {b: {type: uint8-array, default: [256]}} | bytes from 0 to 255
          properties: {pwm: {type: phandle-array}}          | must end in `s`
          include: {property-allowlist: [a]}                | has no `name`
          include: {name: base.yaml, property-allowlist: [a], property-blocklist: [a]} | cannot have both
          properties: [a]                                   | must be a map
          on-bus: spi                                       | a second binding for `acme,dev` on the bus `spi`
          """)
  void refusesAMalformedBinding(String lines, String message) throws IOException {
    write("base.yaml", "properties: {a: {type: int, required: true}}");
    write("x/twice.yaml", "");
    write("y/twice.yaml", "");
    write("on-spi.yaml", "compatible: acme,dev\non-bus: spi");
    write("dev.yaml", "compatible: acme,dev\n" + lines.replace("; ", "\n"));

    assertThatThrownBy(this::load).isInstanceOf(Refusal.class).hasMessageContaining(message);
  }

  @Test
  void filtersAFileAfterItsOwnIncludesAndAtEachLevel() throws IOException {
    write("inner.yaml", "properties: {a: {type: int}, b: {type: int}}");
    write(
        "outer.yaml",
        "include: inner.yaml\nproperties: {c: {type: int}}\nchild-binding: {properties: {x: {type: int}, y: {type: int}}}");
    write(
        "dev.yaml",
        "compatible: acme,dev\ninclude: [{name: outer.yaml, property-allowlist: [a, c], child-binding: {property-blocklist: [x]}}]");

    Binding binding = load().find("acme,dev", "");

    assertThat(binding.properties()).containsOnlyKeys("a", "c");
    assertThat(binding.child().properties()).containsOnlyKeys("y");
  }

  @Test
  void takesTodaysKeysAndIgnoresOthersEvenWhereTheyClash() throws IOException {
    write(
        "base.yaml",
        "examples: [one]\nproperties: {modes: {type: array, enum: [1, 2], min-len: 1}}");
    write(
        "dev.yaml",
        """
        compatible: acme,dev
        include: base.yaml
        examples: [two]
        bus: [i3c, i2c]
        properties:
          modes: {min-len: 2}
          mailbox: {type: phandle-array, specifier-space: mbox}
        """);

    Binding binding = load().find("acme,dev", "");

    assertThat(binding.buses()).containsExactly("i3c", "i2c");
    assertThat(binding.properties().get("mailbox").specifierSpace()).isEqualTo("mbox");
    Declaration modes = binding.properties().get("modes");
    assertThat(modes.objectionTo(new Value.Items(List.of(new Value.Int(2), new Value.Int(1)))))
        .isNull();
    assertThat(modes.objectionTo(new Value.Items(List.of(new Value.Int(2), new Value.Int(3)))))
        .endsWith("holds 3");
  }

  private Bindings load() {
    return Bindings.load(List.of(Path.of(".")), Set.of("acme,dev"), new InputFiles(folder), log);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }
}
