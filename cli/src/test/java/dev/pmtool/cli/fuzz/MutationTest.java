package dev.pmtool.cli.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A short, seeded run of each fuzz target, which needs no fuzzing engine. */
class MutationTest {
  private static final int MUTANTS_PER_SEED = 500;

  @ParameterizedTest
  @EnumSource
  void acceptsItsSeedsAndSurvivesTheirMutants(FuzzTarget target) throws IOException {
    List<Path> seeds;
    try (Stream<Path> files = Files.list(target.seeds())) {
      seeds = files.sorted().toList();
    }
    assertThat(seeds).isNotEmpty();
    Random random = new Random(1);
    for (Path file : seeds) {
      byte[] seed = Files.readAllBytes(file);
      target.parse(seed);
      for (int i = 0; i < MUTANTS_PER_SEED; i++) {
        byte[] mutant = mutate(seed, random);
        assertThatCode(() -> target.accepts(mutant))
            .as(() -> file + " as " + HexFormat.of().formatHex(mutant))
            .doesNotThrowAnyException();
      }
    }
  }

  /** Replaces a few short stretches by other stretches of the seed, or by any byte. */
  private static byte[] mutate(byte[] seed, Random random) {
    byte[] bytes = seed;
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int cut = random.nextInt(bytes.length + 1);
      int resume = Math.min(bytes.length, cut + random.nextInt(4));
      int from = random.nextInt(seed.length);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      out.write(bytes, 0, cut);
      if (random.nextInt(4) == 0) {
        out.write(random.nextInt(256));
      } else {
        out.write(seed, from, Math.min(seed.length - from, random.nextInt(8)));
      }
      out.write(bytes, resume, bytes.length - resume);
      bytes = out.toByteArray();
    }
    return bytes;
  }
}
