package dev.pmtool.model.layout;

import dev.pmtool.model.layout.Role.Kind;
import dev.pmtool.model.layout.Role.Trait;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the partition names of nRF Connect SDK and MCUboot mean, each taken by itself. */
public final class SdkNames {
  public static final String MCUBOOT = "mcuboot";
  public static final String PRIMARY = "mcuboot_primary";
  public static final String SECONDARY = "mcuboot_secondary";

  /** The room for the image header at the start of the primary slot. */
  public static final String HEADER = "mcuboot_pad";

  /** The slots that an image runs from, and that start with its header. */
  public static final List<String> BOOTED_SLOTS = List.of(PRIMARY, "s0", "s1");

  /** Any of these shows that a bootloader starts the application. */
  public static final List<String> SIGNS_OF_BOOTLOADER = List.of(MCUBOOT, SECONDARY, "s0");

  public static final String SECURE_IMAGE = "tfm_secure";
  public static final String SECURE_RAM = "sram_secure";

  /** The bootloader of nRF5340's network core. */
  public static final String NETWORK_BOOTLOADER = "b0n";

  /** The slot in simulated flash through which MCUboot updates that core. */
  public static final String NETWORK_PRIMARY = PRIMARY + "_1";

  public static final String NETWORK_SECONDARY = SECONDARY + "_1";

  /** The RAM that both cores of an nRF5340 use. */
  public static final List<String> SHARED_RAM = List.of("rpmsg_nrf53_sram", "pcd_sram");

  private static final int MOST_DIGITS = 4;
  private static final List<String> SLOT_PARTS = List.of("_pad", "_app", "_image");

  private static final List<String> AROUND_APPLICATION =
      List.of(
          PRIMARY,
          "mcuboot_primary_app",
          "app_image",
          "tfm_secure",
          "tfm_nonsecure",
          "s0",
          "s0_image");
  private static final List<String> AROUND_BOOTLOADER = List.of("b0_container", "b0n_container");
  private static final List<String> AROUND_STORAGE = List.of("tfm_storage", "nonsecure_storage");

  /** The groups that may hold any partition of RAM. */
  static final List<String> AROUND_RAM = List.of("sram_secure", "sram_nonsecure", "mcuboot_sram");

  private SdkNames() {}

  /** Returns the role that a name gives to a partition of flash, in a layout with TF-M. */
  static Role roleOf(String name) {
    return switch (name) {
      case "mcuboot" -> Role.of(Kind.BOOTLOADER, Trait.MCUBOOT, Trait.SECURE);
      case "b0" -> Role.of(Kind.BOOTLOADER, Trait.B0, Trait.SECURE);
      case "b0n" -> Role.of(Kind.BOOTLOADER, Trait.B0N, Trait.SECURE);
      case "b0_container", "b0n_container" ->
          Role.of(Kind.NONE, Trait.SDK_GROUP, Trait.BOOTLOADER_GROUP);
      case "s0", "s1" -> Role.of(Kind.SLOT, Trait.B0_SLOT);
      case SECONDARY -> Role.of(Kind.SLOT, Trait.NON_SECURE);
      case "mcuboot_scratch" -> Role.of(Kind.SCRATCH);
      case "provision" -> Role.of(Kind.DATA, Trait.PROVISION);
      case "nrf5_mbr" -> Role.of(Kind.DATA, Trait.MBR);
      case "tfm" -> Role.of(Kind.DATA, Trait.IMAGE, Trait.TFM, Trait.SECURE);
      case "spm" -> Role.of(Kind.DATA, Trait.IMAGE);
      case "mcuboot_pad" -> Role.of(Kind.DATA, Trait.IMAGE, Trait.IMAGE_HEADER);
      case "app_image", "mcuboot_primary_app", "s0_image", "s1_image" ->
          Role.of(Kind.DATA, Trait.IMAGE, Trait.SDK_GROUP);
      case "tfm_secure" -> Role.of(Kind.DATA, Trait.IMAGE, Trait.SDK_GROUP, Trait.SECURE);
      case "tfm_nonsecure" ->
          Role.of(Kind.DATA, Trait.IMAGE, Trait.SDK_GROUP, Trait.NON_SECURE, Trait.STARTS_GRANULE);
      case "tfm_storage", "sram_secure" -> Role.of(Kind.STORAGE, Trait.SDK_GROUP, Trait.SECURE);
      case "tfm_its", "tfm_ps", "tfm_otp_nv_counters", "tfm_sram" ->
          Role.of(Kind.STORAGE, Trait.SECURE);
      case "nonsecure_storage" ->
          Role.of(Kind.STORAGE, Trait.SDK_GROUP, Trait.NON_SECURE, Trait.NON_SECURE_STORAGE);
      case "sram_nonsecure" ->
          Role.of(Kind.STORAGE, Trait.SDK_GROUP, Trait.NON_SECURE, Trait.STARTS_GRANULE);
      case "settings_storage", "nvs_storage" ->
          Role.of(
              Kind.STORAGE, Trait.TWO_ALIKE_SECTORS, Trait.APPLICATION_STORAGE, Trait.MAY_HOLD_NVS);
      case "zms_storage", "littlefs_storage" ->
          Role.of(Kind.STORAGE, Trait.TWO_ALIKE_SECTORS, Trait.APPLICATION_STORAGE);
      case "storage", "storage_partition" -> Role.of(Kind.STORAGE, Trait.TWO_ALIKE_SECTORS);
      case "memfault_storage" -> Role.of(Kind.STORAGE, Trait.APPLICATION_STORAGE);
      case "pcd_sram" -> Role.of(Kind.STORAGE, Trait.BOOTLOADER_RAM);
      default -> roleByPattern(name);
    };
  }

  private static Role roleByPattern(String name) {
    if (imageOf(name) >= 0) {
      return Role.of(Kind.SLOT);
    }
    if (slotOfPart(name) == null) {
      return Role.of(Kind.STORAGE);
    }
    Role part = Role.of(Kind.DATA, Trait.IMAGE);
    return name.contains("_pad") ? part.with(Trait.IMAGE_HEADER) : part;
  }

  /** Returns the name of the image header with which a slot starts. */
  public static String headerOf(String slot) {
    return slot.equals(PRIMARY) ? HEADER : slot + "_pad";
  }

  /** Tells whether a name shows that the layout is for a build with TF-M. */
  static boolean showsTfm(String name) {
    return name.equals("tfm") || name.equals("tfm_secure") || name.equals("tfm_nonsecure");
  }

  /** Returns the number of the image whose MCUboot slot has this name; -1 for any other name. */
  static int imageOf(String name) {
    String stem = withoutNumber(name);
    if (!stem.equals(PRIMARY) && !stem.equals(SECONDARY)) {
      return -1;
    }
    return stem.equals(name) ? 0 : Integer.parseInt(name.substring(stem.length() + 1));
  }

  /** Returns the name of the other slot of an MCUboot pair. */
  static String partnerOf(String slot) {
    return slot.startsWith(PRIMARY)
        ? slot.replace(PRIMARY, SECONDARY)
        : slot.replace(SECONDARY, PRIMARY);
  }

  /** Returns the partitions that the SDK puts one of this name and role in. */
  static List<String> containersOf(String name, Role role) {
    String slot = slotOfPart(name);
    if (slot != null) {
      return List.of(slot);
    }
    if (role.has(Trait.IMAGE)) {
      return AROUND_APPLICATION;
    }
    if (role.has(Trait.MCUBOOT)) {
      return List.of("s0", "s0_image");
    }
    if (role.is(Kind.BOOTLOADER) || role.has(Trait.PROVISION)) {
      return AROUND_BOOTLOADER;
    }
    if (name.equals("firmware_loader")) {
      return List.of(SECONDARY, "mcuboot_secondary_app");
    }
    return role.is(Kind.STORAGE) ? AROUND_STORAGE : List.of();
  }

  /** Returns the slot that a name such as {@code s0_pad} is a part of; null for any other name. */
  private static @Nullable String slotOfPart(String name) {
    String stem = withoutNumber(name);
    for (String suffix : SLOT_PARTS) {
      if (stem.endsWith(suffix)) {
        String slot = stem.substring(0, stem.length() - suffix.length());
        if (slot.equals("s0") || slot.equals("s1")) {
          return slot;
        }
        if (imageOf(slot) >= 0) {
          return slot + name.substring(stem.length());
        }
      }
    }
    return null;
  }

  /** Returns a name without an ending such as {@code _2}. */
  private static String withoutNumber(String name) {
    int start = name.length();
    while (start > 0 && name.charAt(start - 1) >= '0' && name.charAt(start - 1) <= '9') {
      start--;
    }
    int digits = name.length() - start;
    boolean numbered = digits > 0 && digits <= MOST_DIGITS && name.startsWith("_", start - 1);
    return numbered ? name.substring(0, start - 1) : name;
  }
}
