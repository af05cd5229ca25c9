package dev.pmtool.cli.solve;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Products are solved safely, shipped, and then changed over several releases. Whatever pm lets
 * through is judged here from the addresses alone. {@code -Dpm.products=N} tries more products.
 */
class ProductLifeTest {
  private static final int FIRST = Integer.getInteger("pm.firstProduct", 0);
  private static final int PRODUCTS = Integer.getInteger("pm.products", 30);
  private static final int RELEASES = 4;

  /** What devices in the field rely on, beside slots and data. */
  private static final Set<String> FIXED = Set.of("b0", "mcuboot_scratch", "tfm_its", "factory");

  private record Place(String region, long start, long end) {
    boolean overlaps(Place other) {
      return region.equals(other.region) && start < other.end && other.start < end;
    }
  }

  private int updates;
  private int refusals;

  @Test
  void noReleaseBreaksTheDevicesThatHaveShipped(@TempDir Path folder) {
    for (int seed = FIRST; seed < FIRST + PRODUCTS; seed++) {
      // Neighbouring seeds give java.util.Random nearly the same first number.
      Random random = new Random(seed * 0x9e3779b97f4a7c15L);
      Workspace workspace = new Workspace(folder.resolve("product" + seed));
      Product product = new Product(random);
      try {
        live(product, workspace.write("chip.yml", product.regions()), random);
      } catch (AssertionError e) {
        throw new AssertionError(
            "product %d: %s\n%s%s%s"
                .formatted(
                    seed, product.flags(), product.regions(), product.rules(), e.getMessage()),
            e);
      }
    }
    assertThat(updates).as("updates that pm let through").isGreaterThan(PRODUCTS / 2);
    assertThat(refusals).as("updates that pm refused").isGreaterThan(PRODUCTS / 2);
  }

  @Test
  void theOnlyNonSecureStorageCannotBeReplacedByAnother(@TempDir Path folder) {
    String rules =
        """
        tfm: {size: 32K, placement: {before: app}}
        nonsecure_storage: {span: []}
        %s: {size: 32K, placement: {before: end}, inside: nonsecure_storage}
        """;
    Workspace workspace = new Workspace(folder).write("pm.yml", rules.formatted("keys"));
    workspace.pm("solve", "--soc", "nrf9160", "--out", "shipped").succeeded();

    workspace
        .write("pm.yml", rules.formatted("settings_storage"))
        .pm("solve", "--soc", "nrf9160", "--against", "shipped/partitions.yml")
        .refused("`keys`", "its bytes go to `settings_storage`");
  }

  private void live(Product product, Workspace workspace, Random random) {
    if (solve(product, workspace).status() != 0) {
      return;
    }
    Map<String, Place> shipped = ship(product, workspace);
    solve(product, workspace, "--against", "shipped.yml", "--static", "shipped.yml").succeeded();
    assertThat(places(workspace)).as("the same rules, frozen").isEqualTo(shipped);
    for (int release = 0; release < RELEASES; release++) {
      product.change();
      Workspace.Result update =
          random.nextBoolean()
              ? solve(product, workspace, "--against", "shipped.yml", "--static", "shipped.yml")
              : solve(product, workspace, "--against", "shipped.yml");
      if (update.status() == 0) {
        updates++;
        Map<String, Place> next = ship(product, workspace);
        requireCompatible(product, shipped, next);
        shipped = next;
      } else {
        refusals++;
      }
    }
  }

  private static Workspace.Result solve(Product product, Workspace workspace, String... options) {
    List<String> arguments = new ArrayList<>(List.of("solve", "--safe", "--quiet"));
    arguments.addAll(product.flags());
    arguments.addAll(List.of(options));
    Workspace.Result result =
        workspace.write("pm.yml", product.rules()).pm(arguments.toArray(String[]::new));
    assertThat(result.status()).as(result.err()).isBetween(0, 1);
    assertThat(result.err()).doesNotContain("bug in pm", "internal error");
    return result;
  }

  /** Checks and freezes the layout that was just solved, and returns it. */
  private static Map<String, Place> ship(Product product, Workspace workspace) {
    List<String> arguments = new ArrayList<>(List.of("check", "--strict", "build/partitions.yml"));
    arguments.addAll(product.modeFlags());
    Workspace.Result check = workspace.pm(arguments.toArray(String[]::new));
    if (check.status() != 0) {
      assertThat(check.err().lines().filter(line -> line.contains("error: ")))
          .isNotEmpty()
          .allMatch(line -> line.contains("nonsecure_storage"));
    }
    workspace.pm("freeze", "build/partitions.yml", "-o", "shipped.yml").succeeded();
    Map<String, Place> layout = places(workspace);
    layout.forEach(
        (name, place) -> {
          if (Product.holdsData(name)) {
            assertThat(List.of(place.start(), place.end()))
                .as("the ends of %s", name)
                .allMatch(address -> product.isSectorBoundary(place.region(), address));
          }
          if (mustStay(product, name)) {
            assertThat(occupants(product, layout, place)).as("%s", layout).containsExactly(name);
          }
        });
    if (product.locksBothBootSlots()) {
      Place s0 = requireNonNull(layout.get("s0"));
      long end = requireNonNull(layout.get("mcuboot_primary")).start();
      assertThat(occupants(product, layout, new Place(s0.region(), s0.start(), end)))
          .as("what MCUboot write-protects")
          .containsExactly("s0", "s1");
    }
    return layout;
  }

  private static void requireCompatible(
      Product product, Map<String, Place> shipped, Map<String, Place> next) {
    shipped.forEach(
        (name, place) -> {
          if (mustStay(product, name)) {
            assertThat(next.getOrDefault(name, place)).as("the place of %s", name).isEqualTo(place);
            assertThat(occupants(product, next, place))
                .as("what lies where %s shipped: %s became %s", name, shipped, next)
                .isSubsetOf(name);
          }
        });
    assertThat(next).containsKeys(product.slots().toArray(String[]::new));
  }

  private static boolean mustStay(Product product, String name) {
    return Product.holdsData(name) || FIXED.contains(name) || product.slots().contains(name);
  }

  private static List<String> occupants(Product product, Map<String, Place> layout, Place place) {
    return layout.keySet().stream()
        .filter(name -> mustStay(product, name) && place.overlaps(layout.get(name)))
        .toList();
  }

  /** Reads the layout as a build does, from pm.config. */
  private static Map<String, Place> places(Workspace workspace) {
    Properties config = new Properties();
    workspace
        .read("build/pm.config")
        .lines()
        .filter(line -> line.startsWith("PM_"))
        .map(line -> line.split("=", 2))
        .forEach(entry -> config.setProperty(entry[0], entry[1]));
    Map<String, Place> places = new TreeMap<>();
    for (String key : config.stringPropertyNames()) {
      if (key.endsWith("_NAME")) {
        String prefix = "PM_" + config.getProperty(key).toUpperCase(Locale.ROOT);
        places.put(
            config.getProperty(key),
            new Place(
                config.getProperty(prefix + "_REGION"),
                Long.decode(config.getProperty(prefix + "_ADDRESS")),
                Long.decode(config.getProperty(prefix + "_END_ADDRESS"))));
      }
    }
    return places;
  }
}
