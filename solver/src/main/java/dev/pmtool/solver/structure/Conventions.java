package dev.pmtool.solver.structure;

import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Region;
import dev.pmtool.model.layout.Value;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the names and parameters that SDKs give to partitions say about them. */
public final class Conventions {
  private static final Pattern SLOT =
      Pattern.compile("mcuboot_(primary|secondary)(_[0-9]+)?|s[01]");
  private static final Pattern SLOT_PART =
      Pattern.compile("(mcuboot_(primary|secondary)(_[0-9]+)?|s[01])_(pad|app|image)(_[0-9]+)?");
  private static final Set<String> BOOTLOADERS =
      Set.of("mcuboot", "b0", "b0n", "b0_container", "b0n_container", "bootloader");
  private static final Set<String> IMAGES =
      Set.of("app", "app_image", "mcuboot_pad", "spm", "tfm", "tfm_secure", "tfm_nonsecure");
  private static final Set<String> WRAPPERS =
      Set.of(
          "app_image",
          "b0_container",
          "b0n_container",
          "mcuboot_primary_app",
          "s0_image",
          "s1_image",
          "tfm_secure",
          "tfm_nonsecure",
          "tfm_storage",
          "nonsecure_storage",
          "sram_secure",
          "sram_nonsecure");
  private static final Set<String> REGISTER_AREAS = Set.of("otp", "bootconf", "uicr");
  private static final Pattern FOUND_BY_ESP_KIND =
      Pattern.compile("(app|bootloader|partition_table)/.*|data/(ota|phy)");

  private Conventions() {}

  /** Tells whether a region is made of one-time registers, which have no pages. */
  public static boolean isRegisterArea(Region region) {
    return REGISTER_AREAS.contains(region.name());
  }

  /** Tells whether a bootloader, which no update replaces, uses some RAM at a fixed address. */
  static boolean isRamOfBootloader(Partition partition, String name) {
    return name.equals("pcd_sram") || !sifliProgram(partition).isEmpty();
  }

  /**
   * Returns what the device's own table records of a partition besides its place: an ESP-IDF type
   * and encryption, or a SiFli program. Empty for the formats that have no table on the device.
   */
  public static String use(Partition partition) {
    String kind = espKind(partition);
    if (kind.isEmpty()) {
      return sifliProgram(partition);
    }
    // ESP-IDF encrypts code whatever its flags say.
    boolean encrypted =
        !kind.startsWith("app/") && param(partition, "esp_flags").contains("encrypted");
    return encrypted ? kind + ", encrypted" : kind;
  }

  /** Tells whether two tables of one vendor record different uses for a partition. */
  public static boolean differInUse(Partition a, Partition b) {
    return espKind(a).isEmpty() == espKind(b).isEmpty()
        && !use(a).isEmpty()
        && !use(b).isEmpty()
        && !use(a).equals(use(b));
  }

  /** Returns what software finds a partition by, where that is not its name. */
  public static List<String> identities(Partition partition) {
    String kind = espKind(partition);
    if (FOUND_BY_ESP_KIND.matcher(kind).matches()) {
      return List.of(kind);
    }
    return words(partition, "sifli_tags").stream().map(tag -> "tag " + tag).toList();
  }

  /** Returns the role of a partition that Partition Manager would call by the given name. */
  static Role role(Partition partition, String name) {
    if (!espKind(partition).isEmpty()) {
      return switch (param(partition, "esp_type")) {
        case "app" -> Role.SLOT;
        case "bootloader", "partition_table" -> Role.BOOTLOADER;
        default -> Role.STORAGE;
      };
    }
    String program = sifliProgram(partition);
    if (!program.isEmpty()) {
      return program.equals("bootloader") || program.equals("ftab") ? Role.BOOTLOADER : Role.IMAGE;
    }
    if (partition.isFiller()) {
      return Role.FILLER;
    }
    if (SLOT.matcher(name).matches()) {
      return Role.SLOT;
    }
    if (BOOTLOADERS.contains(name)) {
      return Role.BOOTLOADER;
    }
    if (IMAGES.contains(name) || SLOT_PART.matcher(name).matches()) {
      return Role.IMAGE;
    }
    return name.equals("provision") ? Role.PROVISIONING : Role.STORAGE;
  }

  /** Tells whether the SDK defines a partition only as the sum of others. */
  static boolean isWrapper(String name) {
    return WRAPPERS.contains(name);
  }

  /**
   * Tells whether the SDK puts one partition inside another, for files that leave out {@code span}.
   */
  static boolean belongsIn(String inner, Role innerRole, String outer) {
    boolean application = innerRole == Role.IMAGE && !SLOT_PART.matcher(inner).matches();
    return switch (outer) {
      case "mcuboot_primary", "mcuboot_primary_app", "app_image", "tfm_secure", "tfm_nonsecure" ->
          application || inner.equals("mcuboot_primary_app") || isPartOf(inner, outer);
      case "s0", "s0_image" -> application || inner.equals("mcuboot") || isPartOf(inner, outer);
      case "b0_container", "b0n_container" ->
          innerRole == Role.BOOTLOADER || innerRole == Role.PROVISIONING;
      case "tfm_storage", "nonsecure_storage" -> innerRole == Role.STORAGE;
      case "sram_secure", "sram_nonsecure", "mcuboot_sram" -> true;
      default -> isPartOf(inner, outer);
    };
  }

  private static boolean isPartOf(String inner, String slot) {
    Matcher part = SLOT_PART.matcher(inner);
    return part.matches() && part.group(1).equals(slot);
  }

  private static String espKind(Partition partition) {
    String type = param(partition, "esp_type");
    return type.isEmpty() || type.equals("none")
        ? ""
        : type + "/" + param(partition, "esp_subtype");
  }

  /** Returns the program that is stored or runs in a SiFli region, in either syntax. */
  private static String sifliProgram(Partition partition) {
    String inFlashTable =
        partition.extras().params().get("sifli_ftab") instanceof Value.Fields entry
            ? word(entry.fields().get("name"))
            : "";
    return Stream.of(
            inFlashTable,
            param(partition, "sifli_name"),
            param(partition, "sifli_img"),
            param(partition, "sifli_exec"))
        .filter(name -> !name.isEmpty())
        .map(name -> name.replaceFirst(":.*", ""))
        .findFirst()
        .orElse("");
  }

  private static String param(Partition partition, String key) {
    return word(partition.extras().params().get(key));
  }

  private static List<String> words(Partition partition, String key) {
    Stream<String> words =
        partition.extras().params().get(key) instanceof Value.Items list
            ? list.items().stream().map(Conventions::word)
            : Stream.of(param(partition, key));
    return words.filter(word -> !word.isEmpty()).toList();
  }

  private static String word(@Nullable Value value) {
    if (value instanceof Value.Int number) {
      return Long.toString(number.value());
    }
    return value instanceof Value.Text text ? text.text() : "";
  }
}
