package dev.pmtool.cli.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the layout commands recognise a devicetree's partitions, however they are labelled. */
class DevicetreeMigrationTest {
  private static final String SHIPPED =
      """
      mcuboot_primary: {address: 0x8000, size: 0x4000}
      mcuboot_secondary: {address: 0xc000, size: 0x4000}
      settings_storage: {address: 0x10000, size: 0x1000}
      """;
  private static final String SLOTS =
      """
      core_a: slot0_partition: partition@8000 { reg = <0x8000 0x4000>; };
      core_b: slot1_partition: partition@c000 { reg = <0xc000 0x4000>; };
      """;

  @TempDir Path folder;
  private Workspace work;

  @BeforeEach
  void writeShipped() {
    work = new Workspace(folder);
    work.write("old.yml", SHIPPED);
  }

  @Test
  void aSlotIsKnownByAnyOfItsNodeLabels() {
    overlay(SLOTS.replace("0xc000 0x4000", "0xc000 0x1000"), "");

    work.pm("check", "new.overlay", "--erase-size", "4K").refused("`move` refuses the slots");
    work.pm("convert", "new.overlay", "--to", "pm-static", "-o", "static.yml").succeeded();
    assertThat(work.read("static.yml")).contains("mcuboot_primary:", "mcuboot_secondary:");
  }

  @Test
  void labelPropertiesStandInForNodeLabels() {
    String table =
        """
        partition@8000 { label = "image-0"; reg = <0x8000 0x4000>; };
        partition@c000 { label = "image-1"; reg = <0xc000 0x4000>; };
        partition@10000 { label = "storage"; reg = <0x10000 0x1000>; };
        """;
    overlay(table, "");
    work.pm("diff", "old.yml", "new.overlay").succeeded();
    work.pm("diff", "new.overlay", "old.yml").succeeded();

    overlay(table.replace("0x10000 0x1000", "0x11000 0x1000"), "");
    work.pm("diff", "old.yml", "new.overlay").refused("moved from 0x10000 to 0x11000");
  }

  @Test
  void settingsLieWhereTheyAreChosen() {
    String table =
        SLOTS + "storage_partition: a { reg = <%s 0x1000>; }; prefs: b { reg = <%s 0x1000>; };";
    String chosen = "zephyr,settings-partition = &prefs;";

    overlay(table.formatted("0x11000", "0x10000"), chosen);
    work.pm("diff", "old.yml", "new.overlay").succeeded();

    overlay(table.formatted("0x10000", "0x11000"), chosen);
    work.pm("diff", "old.yml", "new.overlay").refused("(now `prefs`) moved");
  }

  @Test
  void aPartitionsOwnNameCountsBeforeTheDefaultStoragesLabel() {
    work.write("old.yml", SHIPPED + "files: {address: 0x11000, size: 0x1000}\n");
    overlay(
        SLOTS
            + "settings_storage_partition: a { reg = <0x10000 0x1000>; };"
            + " storage_partition: files: b { reg = <0x11000 0x1000>; };",
        "");

    work.pm("diff", "old.yml", "new.overlay").succeeded();
  }

  @Test
  void anImageBehindAHeaderIsNotExportedAsTheSlot() {
    work.write(
        "parts.yml",
        "mcuboot_pad: {address: 0, size: 0x200}\napp: {address: 0x200, size: 0xe00}\n");

    work.pm("convert", "parts.yml", "--to", "dts")
        .refused("`mcuboot_pad` starts the slot `mcuboot_primary`");
  }

  @Test
  void aPartitionThatMovesOutOfSightFailsTheComparison() {
    work.write(
        "new.overlay",
        "&flash0 { partitions { "
            + SLOTS
            + " }; }; &storage_partition { reg = <0x11000 0x1000>; };");

    work.pm("diff", "old.yml", "new.overlay").refused("`&storage_partition` is left out");
    work.pm("convert", "new.overlay", "--to", "json").succeeded();
  }

  private void overlay(String partitions, String chosen) {
    work.write(
        "new.overlay",
        "/ { chosen { %s }; }; &flash0 { partitions { %s }; };".formatted(chosen, partitions));
  }
}
