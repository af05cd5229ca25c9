package dev.pmtool.model.layout;

import java.util.Set;

/** The node labels by which Zephyr's boards say what a partition is for. */
public final class NodeLabels {
  public static final String BOOT = "boot_partition";
  public static final String SLOT0 = "slot0_partition";
  public static final String SLOT0_NON_SECURE = "slot0_ns_partition";

  /** The application, on a board without MCUboot. */
  public static final String CODE = "code_partition";

  private static final Set<String> STANDARD =
      Set.of(
          BOOT,
          CODE,
          "scratch_partition",
          DefaultStorage.NODE_LABEL,
          SLOT0,
          "slot0_s_partition",
          SLOT0_NON_SECURE,
          "slot1_partition",
          "slot1_s_partition",
          "slot1_ns_partition");

  private NodeLabels() {}

  /** Tells whether a label is of the usual table for an application, MCUboot and TF-M. */
  public static boolean isStandard(String label) {
    return STANDARD.contains(label) || (label.startsWith("tfm_") && label.endsWith("_partition"));
  }

  /** Tells whether a label is that of a slot, or of its secure or non-secure part. */
  public static boolean isSlot(String label) {
    return label.matches("(slot[0-9]+(_s|_ns)?|s[01])_partition");
  }

  /**
   * Tells whether a label is that of code, or of what a boot ROM reads: TI's configuration, or the
   * vector table of an RV32M1.
   */
  static boolean isNeverErased(String label) {
    return label.equals(CODE)
        || label.equals("ti_ccfg_partition")
        || label.endsWith("_vector_partition");
  }
}
