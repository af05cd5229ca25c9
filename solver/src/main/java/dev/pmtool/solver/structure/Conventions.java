package dev.pmtool.solver.structure;

import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Region;
import dev.pmtool.model.layout.Value;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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
  private static final List<String> SIFLI_IMAGE_KEYS =
      List.of("sifli_img", "sifli_exec", "sifli_ftab", "sifli_name");

  private Conventions() {}

  /** Tells whether a region is made of one-time registers, which have no pages. */
  public static boolean isRegisterArea(Region region) {
    return REGISTER_AREAS.contains(region.name());
  }

  /** Returns a parameter that is a word or a number; empty if there is none. */
  public static String param(Partition partition, String key) {
    Value value = partition.extras().params().get(key);
    if (value instanceof Value.Int number) {
      return Long.toString(number.value());
    }
    return value instanceof Value.Text text ? text.text() : "";
  }

  /** Returns {@code type/subtype} for a row of an ESP-IDF table, and else nothing. */
  public static String espKind(Partition partition) {
    String type = param(partition, "esp_type");
    return type.isEmpty() || type.equals("none")
        ? ""
        : type + "/" + param(partition, "esp_subtype");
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
    if (partition.isFiller()) {
      return Role.FILLER;
    }
    if (SLOT.matcher(name).matches()) {
      return Role.SLOT;
    }
    if (BOOTLOADERS.contains(name)) {
      return Role.BOOTLOADER;
    }
    if (IMAGES.contains(name)
        || SLOT_PART.matcher(name).matches()
        || SIFLI_IMAGE_KEYS.stream().anyMatch(partition.extras().params()::containsKey)) {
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
      case "sram_secure", "sram_nonsecure" -> true;
      default -> isPartOf(inner, outer);
    };
  }

  private static boolean isPartOf(String inner, String slot) {
    Matcher part = SLOT_PART.matcher(inner);
    return part.matches() && part.group(1).equals(slot);
  }
}
