package dev.pmtool.formats.migration;

import dev.pmtool.formats.zephyr.Core;
import java.util.List;

/** Tells the user what pm wrote for a migration, and what it cannot do for them. */
final class RemainingSteps {
  private static final String STEPS =
      """

      Steps that remain:
      1. Keep this folder in the application's, and add to sysbuild.cmake there (create it if need be):
           include("${APP_DIR}/%s")
      2. Add to sysbuild.conf:
           SB_CONFIG_PARTITION_MANAGER=n
      3. Delete pm_static.yml, pm.yml and Partition Manager's settings, such as CONFIG_PM_PARTITION_SIZE_*.
      4. In your code, replace <pm_config.h> and its PM_* macros by the overlay's node labels, as in
         FIXED_PARTITION_OFFSET(storage_partition).
      5. Build into an empty folder, NEW, and prove that nothing moved:
           pm diff %s NEW
           pm check NEW
      6. Before release, update a device that runs the shipped firmware.
      """;

  private RemainingSteps() {}

  static String text(List<Core> cores, String out, String fromApplication) {
    StringBuilder text = new StringBuilder("Wrote to " + out + ":\n");
    for (Core core : cores) {
      for (Core.Linked linked : core.images()) {
        String name = linked.image().name();
        text.append(
            "  %s.overlay, %s.conf%s\n"
                .formatted(name, name, core.name().isEmpty() ? "" : " (" + core.name() + ")"));
      }
    }
    text.append("  " + SysbuildHook.FILE + ", which gives these to the images\n");
    text.append("  " + Migration.SHIPPED + "/, the layout to compare new builds with\n");
    String hook = (fromApplication.isEmpty() ? "" : fromApplication + "/") + SysbuildHook.FILE;
    String shipped = out + (out.endsWith("/") ? "" : "/") + Migration.SHIPPED;
    return text
        + STEPS.formatted(
            hook.replaceAll("[\\\\\"$;]", "\\\\$0"),
            shipped.matches("[\\w./:@+-]*") ? shipped : "'" + shipped.replace("'", "'\\''") + "'");
  }
}
