package dev.pmtool.formats.sifli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RoundTripTest {
  private static final Board NO_BOARD = new Board(Optional.empty(), Optional.empty());

  @Provide
  Arbitrary<Ptab> tables() {
    return Arbitraries.of(1, 2)
        .flatMap(
            version ->
                memories(version)
                    .list()
                    .ofMaxSize(3)
                    .map(all -> new Ptab(version, all, Position.COMMAND_LINE)))
        .filter(table -> !table.areas().isEmpty());
  }

  private static Arbitrary<Ptab.Memory> memories(int version) {
    return Combinators.combine(
            Arbitraries.of("flash", "ram"), Arbitraries.longs().between(0, 1L << 40))
        .flatAs(
            (name, base) ->
                areas(version, base)
                    .list()
                    .ofMinSize(1)
                    .ofMaxSize(4)
                    .map(areas -> new Ptab.Memory(name, base, areas, Position.COMMAND_LINE)));
  }

  private static Arbitrary<Area> areas(int version, long base) {
    Arbitrary<Long> number = Arbitraries.longs().between(0, 1L << 34);
    return Combinators.combine(
            number,
            number,
            Arbitraries.of("", "A", "a", "FLASH", "EMPTY_0").list().ofMaxSize(2),
            Arbitraries.maps(Arbitraries.of("X", "Y"), Arbitraries.longs()).ofMaxSize(2),
            purposes(version))
        .as(
            (offset, size, tags, custom, purpose) ->
                new Area(base, offset, size, tags, custom, purpose, "", Position.COMMAND_LINE));
  }

  private static Arbitrary<Purpose> purposes(int version) {
    Arbitrary<String> names = Arbitraries.of("main", "dsp");
    Arbitrary<List<String>> words =
        Arbitraries.of(Use.class).map(use -> use.word(version)).list().ofMaxSize(2);
    if (version == 2) {
      return Combinators.combine(names, Arbitraries.of(0, 1, 2), words, Arbitraries.of("", "acpu"))
          .as(Purpose.Part::new);
    }
    Arbitrary<ImageName> images =
        Combinators.combine(names, Arbitraries.of("", "a.bin")).as(ImageName::new);
    return Combinators.combine(images.optional(), names.optional(), names.optional(), words)
        .as(Purpose.Explicit::new);
  }

  @Property(tries = 150, seed = "52")
  void aTableSurvivesBeingALayout(@ForAll("tables") Ptab table) {
    String text = PtabJson.write(table);
    Log log = new Log();

    assertThat(SifliLayouts.write(SifliLayouts.read(SourceFile.of("t", text), NO_BOARD, log), log))
        .isEqualTo(text);
    assertThat(log.diagnostics()).allMatch(said -> said.message().contains("a chip adds"));
  }

  @Provide
  Arbitrary<List<String>> names() {
    return Arbitraries.of("app", "nvs", "Logs", "a-b", "9", "é \"x\"").list().uniqueElements();
  }

  @Property(tries = 50, seed = "58")
  void aLayoutKeepsItsNamesAndPlaces(@ForAll("names") List<String> names) {
    List<Partition> partitions = new ArrayList<>();
    for (String name : names) {
      partitions.add(
          Partition.of(
              name, "nor", 64 + 16L * partitions.size(), name.length(), Position.COMMAND_LINE));
    }
    Layout layout =
        new Layout(List.of(Region.of("nor", 64, 1024, Position.COMMAND_LINE)), partitions);

    Layout back =
        SifliLayouts.read(
            SourceFile.of("t", SifliLayouts.write(layout, new Log())), NO_BOARD, new Log());

    assertThat(back.partitions())
        .usingRecursiveFieldByFieldElementComparatorOnFields("name", "region", "address", "size")
        .isEqualTo(partitions);
  }
}
