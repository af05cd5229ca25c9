package dev.pmtool.cli.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import dev.pmtool.formats.json.LayoutJsonReader;
import dev.pmtool.formats.json.LayoutJsonWriter;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Extras;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Value;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.model.text.Bytes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Takes seeded random layouts through every pair of formats, as a user would. */
class ConversionPropertyTest {
  private static final List<String> FORMATS =
      List.of("json", "pm-static", "dts", "esp-csv", "sifli");
  private static final List<String> SUBTYPES = List.of("fat", "spiffs", "littlefs", "undefined");
  private static final long PAGE = 0x1000;
  private static final long FIRST_FREE = 0x9000;
  private static final int LAYOUTS = 5;

  private final Random random = new Random(1);
  private Workspace work;

  @BeforeEach
  void createWorkspace(@TempDir Path directory) {
    work = new Workspace(directory);
  }

  @Test
  void namesAndPlacesSurviveEveryPairOfFormats() {
    for (int i = 0; i < LAYOUTS; i++) {
      Layout source = write("source", randomLayout());
      for (String first : FORMATS) {
        convert("source", first, "first", source);
        for (String second : FORMATS) {
          convert("first", second, "second", source);

          assertThat(places(read("second"))).as(first + " to " + second).isEqualTo(places(source));
          work.pm("diff", "source", "second", "--table-rewritten").succeeded();
        }
      }
    }
  }

  @Test
  void aFormatKeepsItsOwnParametersAndWarnsOfTheRest() {
    Map<String, String> prefixes =
        Map.of("json", "", "pm-static", "", "dts", "dts_", "esp-csv", "esp_", "sifli", "sifli_");
    for (int i = 0; i < LAYOUTS; i++) {
      Layout source = write("source", randomLayout());
      for (String format : FORMATS) {
        String prefix = prefixes.get(format);
        String warnings =
            work.pm("convert", "source", "--to", format, "-o", "out").succeeded().err();
        Layout back = read("out");
        for (Partition partition : source.partitions()) {
          Map<String, Value> kept =
              back.partition(partition.name()).orElseThrow().extras().params();
          partition
              .extras()
              .params()
              .forEach(
                  (key, value) -> {
                    if (key.startsWith(prefix)) {
                      assertThat(kept).as(format).containsEntry(key, value);
                    } else {
                      assertThat(warnings).as(format).containsAnyOf(key, "extra_params");
                    }
                  });
        }
      }
    }
  }

  @Test
  void aMoveIsFoundInEveryFormat() {
    for (int i = 0; i < LAYOUTS; i++) {
      Layout source = write("source", randomLayout());
      List<Partition> partitions = new ArrayList<>(source.partitions());
      Partition old = partitions.remove(random.nextInt(partitions.size()));
      long free = source.regions().get(0).end() - old.size();
      partitions.add(
          Partition.of(old.name(), old.region(), free, old.size(), old.at())
              .withExtras(old.extras()));
      Layout moved = write("moved", new Layout(source.regions(), partitions));
      for (String format : FORMATS) {
        convert("moved", format, "update", moved);

        work.pm("diff", "source", "update").refused("`" + old.name() + "` moved");
        work.pm("diff", "update", "source").refused("`" + old.name() + "` moved");
      }
    }
  }

  private Layout randomLayout() {
    List<Partition> partitions = new ArrayList<>();
    long address = FIRST_FREE;
    for (int left = 1 + random.nextInt(12); left > 0; left--) {
      address += PAGE * random.nextInt(3);
      long size = PAGE * (1 + random.nextInt(64));
      String name = "p" + Integer.toString(random.nextInt(1 << 20), 36) + "_" + left;
      Map<String, Value> params = new LinkedHashMap<>();
      params.put("esp_type", new Value.Text("data"));
      params.put("esp_subtype", new Value.Text(SUBTYPES.get(random.nextInt(SUBTYPES.size()))));
      if (random.nextBoolean()) {
        params.put("esp_flags", new Value.Text("readonly"));
        params.put("dts_label", new Value.Text("area " + left));
      }
      if (random.nextBoolean()) {
        params.put("sifli_tags", Value.Items.ofText(List.of("TAG_" + left, "ALIAS_" + left)));
        params.put("dts_read_only", new Value.Bool(true));
        params.put("owner", new Value.Int(random.nextInt()));
      }
      partitions.add(
          Partition.of(name, Region.FLASH, address, size, Position.COMMAND_LINE)
              .withExtras(Extras.ofParams(params)));
      address += size;
    }
    return new Layout(
        List.of(Region.of(Region.FLASH, 0, 16 << 20, Position.COMMAND_LINE)), partitions);
  }

  /** Converts a file, giving again the ESP-IDF types that the format before may have dropped. */
  private void convert(String from, String format, String to, Layout source) {
    List<String> arguments = new ArrayList<>(List.of("convert", from, "--to", format, "-o", to));
    if (format.equals("esp-csv")) {
      for (Partition partition : source.partitions()) {
        Value.Text subtype = (Value.Text) partition.extras().params().get("esp_subtype");
        arguments.add("--esp-type=" + partition.name() + "=data," + subtype.text());
      }
    }
    work.pm(arguments.toArray(String[]::new)).succeeded();
  }

  private Layout write(String file, Layout layout) {
    work.write(file, LayoutJsonWriter.write(layout));
    return layout;
  }

  private Layout read(String file) {
    String json = work.pm("convert", file, "--to", "json").succeeded().out();
    return LayoutJsonReader.read(SourceFile.of(file, json), new Log(true));
  }

  /** A static file of ESP-IDF rows also pins `boot`, the flash below the first row. */
  private static List<String> places(Layout layout) {
    return layout.partitions().stream()
        .filter(each -> !(each.name().equals("boot") && each.end() == FIRST_FREE))
        .map(each -> each.name() + " " + Bytes.range(each.address(), each.end()))
        .sorted()
        .toList();
  }
}
