package dev.pmtool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.schema.CoreSchema;

/** Checks files against the JSON Schema as an editor would: as YAML 1.2, and not preprocessed. */
class SchemaTest {
  private enum Kind {
    RULES(""),
    STATIC("#/definitions/staticFile"),
    REGIONS("#/definitions/regionsFile");

    private final String fragment;

    Kind(String fragment) {
      this.fragment = fragment;
    }
  }

  private static final String SCHEMA = "classpath:dev/pmtool/formats/starter/pm.schema.json";
  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7);
  private static final Pattern BLOCK = Pattern.compile("```ya?ml\n(.*?)```", Pattern.DOTALL);

  /** Top-level keys that mark another tool's YAML, such as a west manifest or a SiFli table. */
  private static final Set<String> FOREIGN =
      Set.of("build", "compatible", "dependencies", "manifest", "partitions", "version");

  static List<Arguments> examples() throws IOException {
    List<Arguments> examples = new ArrayList<>();
    for (Path file : filesUnder("testdata", ".yml")) {
      examples.add(Arguments.of(file.toString(), Files.readString(file)));
    }
    List<Path> pages = new ArrayList<>(filesUnder("docs", ".md"));
    pages.add(Workspace.project("README.md"));
    for (Path page : pages) {
      for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
        examples.add(Arguments.of(page.toString(), block.group(1)));
      }
    }
    examples.removeIf(example -> FOREIGN.stream().anyMatch(parse((String) example.get()[1])::has));
    return examples;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("examples")
  void everyExampleIsValid(String source, String text) {
    JsonNode file = parse(text);

    assertThat(mistakes(kindOf(file), file)).as("%s:%n%s", source, text).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
          RULES | a: {sise: 4K} | sise
          RULES | a: {size: -1} | minimum
          RULES | a: {size: 4K, before: end} | before
          RULES | a: {placement: {align: {start: 4, end: 4}}} | at most 1
          RULES | a: {span: [{any_of: [b]}]} | one_of
          RULES | a: {role: code} | bootloader
          STATIC | a: {size: 4K} | address
          STATIC | a: {address: 0, size: 4K, regoin: nor} | regoin
          REGIONS | nor: {base_address: 0} | size
          REGIONS | nor: {size: 1M, placement_strategy: simple} | start_to_end
          REGIONS | nor: {size: 1M, reserved: {id: {address: 0}}} | size
          """)
  void aMistakeIsMarked(Kind kind, String text, String mention) {
    assertThat(mistakes(kind, parse(text))).anyMatch(message -> message.contains(mention));
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void theDevicesKeysAreKnown(Kind kind) {
    String text =
        switch (kind) {
          case RULES -> "a: {size: 4K, role: data}";
          case STATIC -> "a: {address: 0, size: 4K, role: slot}";
          case REGIONS ->
              """
              flash_primary:
                size: 1M
                erase_size: 4x16K,64K,7x128K
                write_size: 8
                secure_granule: 32K
                protect_block: 0x1000
                reserved: {id: {address: 0, size: 16K}}
              """;
        };

    assertThat(mistakes(kind, parse(text))).isEmpty();
  }

  private static Kind kindOf(JsonNode file) {
    if (file.has("flash_primary") && !file.get("flash_primary").has("address")) {
      return Kind.REGIONS;
    }
    return file.valueStream().allMatch(entry -> entry.has("address")) ? Kind.STATIC : Kind.RULES;
  }

  private static List<String> mistakes(Kind kind, JsonNode file) {
    return REGISTRY.getSchema(SchemaLocation.of(SCHEMA + kind.fragment)).validate(file).stream()
        .map(Object::toString)
        .toList();
  }

  /** Both branches of an #if may define one key. */
  private static JsonNode parse(String text) {
    LoadSettings settings =
        LoadSettings.builder().setSchema(new CoreSchema()).setAllowDuplicateKeys(true).build();
    return new ObjectMapper().valueToTree(new Load(settings).loadFromString(text));
  }

  private static List<Path> filesUnder(String folder, String suffix) throws IOException {
    try (Stream<Path> paths = Files.walk(Workspace.project(folder))) {
      return paths.filter(path -> path.toString().endsWith(suffix)).sorted().toList();
    }
  }
}
