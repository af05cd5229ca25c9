package dev.pmtool.solver.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.rule.Placement;
import dev.pmtool.solver.Sketch;
import dev.pmtool.solver.graph.Resolver;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifierTest {
  private final Sketch sketch = Sketch.flash(1000).frozen("boot", Region.FLASH, 0, 100);

  VerifierTest() {
    sketch.part("a", 10).before("app").align(Placement.Edge.START, 100);
    sketch.part("b").after("app").shareSize("a");
    sketch.part("c", 10).after("b");
    sketch.part("group").span("b", "c");
  }

  @ParameterizedTest
  @CsvSource({
    "boot, 1, 99, is not where the static file puts it",
    "a, 0, 10, overlaps what lies below it",
    "a, 101, 9, must start aligned",
    "a, 100, 9, does not have its `size`",
    "b, 980, 9, is not as large as `a`",
    "app, 110, 0, is empty",
    "app, 110, 871, `b` must lie after `app`",
    "c, 991, 10, leaves the dynamic area",
    "group, 110, 890, with nothing else between",
    "group, 980, 19, with nothing else between",
  })
  void findsEachKindOfFault(String name, long address, long size, String violation) {
    Layout good = sketch.solve().layout();
    List<Partition> partitions = new ArrayList<>(good.partitions());
    partitions.replaceAll(
        old ->
            old.name().equals(name)
                ? Partition.of(name, old.region(), address, size, old.at()).withSpan(old.span())
                : old);

    assertThat(
            Verifier.violations(
                Resolver.resolve(sketch.problem(), new Log()),
                new Layout(good.regions(), partitions)))
        .anyMatch(text -> text.contains(violation));
  }
}
