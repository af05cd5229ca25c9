package dev.pmtool.analysis.diff;

import static dev.pmtool.analysis.structure.Tables.MCUBOOT;
import static dev.pmtool.analysis.structure.Tables.layout;
import static dev.pmtool.analysis.structure.Tables.region;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.layout.Layout;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LayoutDiffTest {
  private static final String OVERLAY =
      """
      boot_partition 0 c000 in=flash0
      slot0_partition c000 70000 in=flash0
      slot1_partition 7c000 70000 in=flash0
      storage_partition fc000 4000 in=flash0
      """;
  private static final String ESP =
      """
      nvs 9000 6000 esp_type=data esp_subtype=nvs
      ota_0 10000 100000 esp_type=app esp_subtype=ota_0
      """;

  private static List<String> changes(Layout old, Layout fresh) {
    return LayoutDiff.compare(old, fresh, Map.of(), false).changes().stream()
        .map(change -> change.subject().name() + " " + change.kind() + " " + change.effect())
        .toList();
  }

  private static List<String> edit(String old, String edits) {
    return changes(layout(old), layout(old + edits));
  }

  private static List<String> messages(Layout old, Layout fresh) {
    return ChangeMessages.of(LayoutDiff.compare(old, fresh, Map.of(), false)).stream()
        .map(message -> message.severity() + " " + message.message())
        .toList();
  }

  @Test
  void equalLayoutsHaveNoChanges() {
    Comparison comparison = LayoutDiff.compare(layout(MCUBOOT), layout(MCUBOOT), Map.of(), false);

    assertThat(comparison.changes()).isEmpty();
    assertThat(comparison.unchanged()).isEqualTo(7);
  }

  @Test
  void eachRoleBreaksInItsOwnWay() {
    assertThat(edit(MCUBOOT, "settings_storage f8000 4000"))
        .containsExactly("settings_storage MOVED DATA_LOST");
    assertThat(edit(MCUBOOT, "settings_storage fc000 2000"))
        .containsExactly("settings_storage RESIZED DATA_RESIZED");
    assertThat(edit(MCUBOOT, "mcuboot 0 8000\nlogs 8000 4000"))
        .contains("mcuboot RESIZED BOOTLOADER_MISPLACED");
    assertThat(edit(MCUBOOT, "mcuboot_secondary 7c000 71000"))
        .containsExactly("mcuboot_secondary RESIZED SLOT_MISPLACED");
    assertThat(edit("app 0 8000\n", "app 0 9000")).containsExactly("app RESIZED IMAGE_MISPLACED");
    assertThat(edit("provision 0 80\n", "provision 80 80"))
        .containsExactly("provision MOVED PROVISIONING_LOST");
  }

  @Test
  void aMoveToAnotherMemoryBreaksEvenAtTheSameAddress() {
    assertThat(
            messages(
                layout(MCUBOOT), layout(MCUBOOT + "settings_storage fc000 4000 in=external_flash")))
        .containsExactly(
            "ERROR `settings_storage` moved from 0xfc000 in `flash_primary` to 0xfc000 in `external_flash`");
  }

  @Test
  void aSlotThatKeepsItsExtentMayBeRearranged() {
    String withTfm =
        """
        tfm c200 13e00
        app 20000 5c000
        mcuboot_primary c000 70000 span=mcuboot_pad,tfm,app
        """;

    assertThat(edit(MCUBOOT, withTfm)).containsExactly("app MOVED WITHIN", "tfm ADDED WITHIN");
  }

  @Test
  void aPartThatLeavesItsSlotBreaks() {
    assertThat(edit(MCUBOOT, "app c200 70e00")).containsExactly("app RESIZED IMAGE_MISPLACED");
  }

  @Test
  void aMovedSlotIsReportedWithoutItsParts() {
    String moved =
        """
        mcuboot_pad d000 200
        app d200 6ee00
        mcuboot_primary d000 6f000 span=mcuboot_pad,app
        """;

    assertThat(edit(MCUBOOT, moved))
        .containsExactly(
            "mcuboot_primary MOVED SLOT_MISPLACED",
            "mcuboot_pad MOVED FOLLOWS_SLOT",
            "app MOVED FOLLOWS_SLOT");
  }

  @Test
  void aNewPartitionIsJudgedByWhatWasThere() {
    assertThat(edit(MCUBOOT, "logs f0000 4000")).containsExactly("logs ADDED FREE_SPACE");
    assertThat(edit(MCUBOOT, "logs fa000 4000")).containsExactly("logs ADDED OVERWRITTEN");
    assertThat(edit(MCUBOOT, "logs ea000 4000")).containsExactly("logs ADDED OVERWRITTEN");
    assertThat(edit(MCUBOOT, "logs e0000 4000")).containsExactly("logs ADDED FAULTY");
    assertThat(edit(MCUBOOT, "keys fc000 1000\nsettings_storage fc000 4000 span=keys"))
        .containsExactly("keys ADDED SUBDIVIDED");
  }

  @Test
  void paddingAndTheRestOfARegionAreFreeSpace() {
    assertThat(edit(MCUBOOT + "EMPTY_0 ec000 10000\n", "EMPTY_0 ec000 c000\nlogs f8000 4000"))
        .containsExactly("EMPTY_0 RESIZED UNUSED", "logs ADDED FREE_SPACE");
    assertThat(edit("spi 0 8000 in=spi\n", "logs 0 1000 in=spi\nspi 1000 7000 in=spi"))
        .containsExactly("spi MOVED UNUSED", "logs ADDED FREE_SPACE");
  }

  @Test
  void anEmptyPartitionThatGrowsIsJudgedAsNew() {
    String old = MCUBOOT + "logs fb000 0\n";

    assertThat(edit(old, "logs fb000 1000")).containsExactly("logs RESIZED FREE_SPACE");
    assertThat(edit(old, "logs fb000 2000")).containsExactly("logs RESIZED OVERWRITTEN");
  }

  @Test
  void ramMayChangeUnlessABootloaderSharesIt() {
    assertThat(edit("heap 0 100 in=sram_primary\n", "heap 200 200 in=sram_primary"))
        .containsExactly("heap MOVED RAM");
    assertThat(edit("pcd_sram 0 100 in=sram_primary\n", "pcd_sram 200 100 in=sram_primary"))
        .containsExactly("pcd_sram MOVED SHARED_WITH_BOOTLOADER");
  }

  @Test
  void aRemovalBreaksOnlyIfTheBytesAreTaken() {
    assertThat(edit(MCUBOOT, "-settings_storage"))
        .containsExactly("settings_storage REMOVED ABANDONED");
    assertThat(edit(MCUBOOT, "-settings_storage\nlogs ff000 1000"))
        .containsExactly("settings_storage REMOVED OVERWRITTEN", "logs ADDED TAKES_OVER");
  }

  @Test
  void aNewNameCountsAsANewUseUntilTheUserSaysOtherwise() {
    Layout renamed = layout(MCUBOOT + "-settings_storage\nnvs fc000 4000");

    assertThat(LayoutDiff.compare(layout(MCUBOOT), renamed, Map.of(), false).isCompatible())
        .isFalse();
    assertThat(
            LayoutDiff.compare(layout(MCUBOOT), renamed, Map.of("settings_storage", "nvs"), false)
                .changes())
        .extracting(Change::effect)
        .containsExactly(Effect.RENAMED);
  }

  @Test
  void twoPartitionsThatSwapPlacesBothBreak() {
    assertThat(edit("a 0 1000\nb 1000 1000\n", "a 1000 1000\nb 0 1000"))
        .containsExactly("a MOVED DATA_LOST", "b MOVED DATA_LOST");
  }

  @Test
  void onlyTheSdksOwnGroupsMayGrow() {
    String grown = "logs fb000 1000\n%s fb000 5000 span=logs,settings_storage";
    String group = MCUBOOT + "%s fc000 4000 span=settings_storage\n";

    assertThat(edit(group.formatted("nonsecure_storage"), grown.formatted("nonsecure_storage")))
        .containsExactly("logs ADDED FREE_SPACE", "nonsecure_storage MOVED GROUPING");
    assertThat(edit(group.formatted("volume"), grown.formatted("volume")))
        .contains("volume MOVED DATA_LOST");
    assertThat(edit(group.formatted("volume"), "-volume"))
        .containsExactly("volume REMOVED GROUPING");
  }

  @Test
  void aParentKeepsTheBytesThatItsChildrenLeave() {
    assertThat(edit("assets 0 8000 span=fonts\nfonts 0 1000\n", "-assets\nlogs 4000 1000"))
        .contains("assets REMOVED OVERWRITTEN");
  }

  @Test
  void anExactMigrationDrawsNoMessageEitherWay() {
    assertThat(messages(layout(MCUBOOT), layout(OVERLAY))).isEmpty();
    assertThat(messages(layout(OVERLAY), layout(MCUBOOT))).isEmpty();
  }

  @Test
  void aMigrationThatMovesStorageNamesBothSides() {
    assertThat(
            messages(layout(MCUBOOT), layout(OVERLAY + "storage_partition f8000 4000 in=flash0")))
        .containsExactly(
            "ERROR `settings_storage` (now `storage_partition`) moved from 0xfc000 to 0xf8000");
  }

  @Test
  void regionsAreMatchedByWhatTheyHold() {
    Layout old = layout("a 0 1000 in=one\nb 0 2000 in=two");
    Layout fresh = layout("b_partition 0 2000 in=first\na 0 1000 in=second");

    Comparison comparison = LayoutDiff.compare(old, fresh, Map.of(), false);

    assertThat(comparison.regions()).isEqualTo(Map.of("one", "second", "two", "first"));
    assertThat(comparison.changes()).isEmpty();
  }

  @Test
  void aPartitionThatLeavesTheChipDoesNotTakeItsRegionAlong() {
    Layout fresh = layout(OVERLAY + "storage_partition fc000 4000 in=mx25r64");

    assertThat(changes(layout("settings_storage fc000 4000"), fresh))
        .contains("settings_storage MOVED DATA_LOST");
  }

  @Test
  void memoriesThatShareNoNameAreStillCompared() {
    assertThat(changes(layout("a 0 1000 in=external_flash"), layout("b 0 2000 in=mx25r64")))
        .contains("a REMOVED OVERWRITTEN");
  }

  @Test
  void offsetsAreComparedWhereOneFileDoesNotKnowTheBase() {
    Layout network =
        layout("b0n 1000000 8000\napp 1008000 8000", region(Region.FLASH, 0x1000000, 0x40000));
    Layout overlay = layout("b0n_partition 0 8000 in=flash1\ns0_partition 8000 8000 in=flash1");
    Layout otp = layout("provision ff8100 280 in=otp", region("otp", 0xff8100, 0x2fc));

    assertThat(changes(network, overlay)).isEmpty();
    assertThat(changes(otp, layout("bl_storage 100 280 in=uicr"))).isEmpty();
    assertThat(changes(otp, layout("bl_storage 108 280 in=uicr")))
        .containsExactly("provision MOVED PROVISIONING_LOST");
    assertThat(changes(otp, overlay)).contains("provision REMOVED NOT_COMPARED");
  }

  @Test
  void aMemoryThatIsRemappedMovesItsPartitions() {
    Layout old = layout("a 1000 100", region(Region.FLASH, 0x1000, 0x1000));

    assertThat(changes(old, layout("a 2000 100", region(Region.FLASH, 0x2000, 0x1000))))
        .containsExactly("a MOVED DATA_LOST");
    assertThat(changes(old, layout("a 1000 100"))).isEmpty();
  }

  @Test
  void aTableOnTheDeviceKeepsEachPartitionsUse() {
    assertThat(edit("code 0 1000 use=main\n", "code 0 1000 use=dfu"))
        .containsExactly("code RETYPED REINTERPRETED");
    assertThat(edit("code 0 1000 use=main\n", "-code\nfirmware 0 1000 use=main"))
        .containsExactly("code RENAMED RENAMED");
    assertThat(edit(ESP, "nvs 9000 6000 esp_type=data esp_subtype=nvs esp_flags=readonly"))
        .containsExactly("nvs REFLAGGED STAYS_WRITABLE");
  }

  @Test
  void aBootloaderMayTakeOrGiveUpOnlyUnusedBytes() {
    String padded = MCUBOOT + "mcuboot 0 8000\nEMPTY_0 8000 4000\n";

    assertThat(changes(layout(padded), layout(MCUBOOT)))
        .containsExactly("mcuboot RESIZED PADDING_ONLY", "EMPTY_0 REMOVED UNUSED");
    assertThat(changes(layout(MCUBOOT), layout(padded))).contains("mcuboot RESIZED PADDING_ONLY");
    assertThat(changes(layout(MCUBOOT + "mcuboot 0 8000\nlogs 8000 4000"), layout(MCUBOOT)))
        .contains("mcuboot RESIZED BOOTLOADER_MISPLACED");
  }

  @Test
  void onlyAnErrorThatTheShippedLayoutLackedBreaks() {
    Region flash = region(Region.FLASH, 0, 0x100000).withEraseSize(0x1000);
    String crooked = MCUBOOT + "logs f0000 800\n";

    assertThat(changes(layout(MCUBOOT), layout(crooked, flash)))
        .containsExactly("logs ADDED FAULTY");
    assertThat(changes(layout(MCUBOOT, flash), layout(crooked)))
        .containsExactly("logs ADDED FAULTY");
    assertThat(changes(layout(MCUBOOT), layout(crooked))).containsExactly("logs ADDED FREE_SPACE");
    assertThat(
            LayoutDiff.compare(layout(crooked), layout(crooked, flash), Map.of(), false)
                .isCompatible())
        .isTrue();
  }

  @Test
  void aPartialFileRemovesNothingAndHasNoFreeSpace() {
    Layout pins = partial("settings_storage fc000 4000");

    assertThat(changes(layout(MCUBOOT), pins)).isEmpty();
    assertThat(changes(pins, layout(MCUBOOT))).contains("mcuboot_primary ADDED NOT_JUDGED");
    assertThat(messages(pins, layout(MCUBOOT)))
        .singleElement()
        .asString()
        .startsWith("WARNING this static file has no `app`");
    assertThat(changes(layout(MCUBOOT), partial("logs e8000 4000")))
        .containsExactly("logs ADDED OVERWRITTEN");
    assertThat(changes(layout(MCUBOOT), partial("logs f0000 4000")))
        .containsExactly("logs ADDED FREE_SPACE");
  }

  private static Layout partial(String table) {
    Layout layout = layout(table);
    return new Layout(layout.device(), layout.partitions(), true);
  }

  @Test
  void spansInACircleAreHarmless() {
    assertThat(edit("a 0 1000 span=b\nb 0 1000 span=a\n", "c 1000 1000"))
        .containsExactly("c ADDED FREE_SPACE");
  }

  @Test
  void aStaticFileMayPinOnlyThePartsOfASlot() {
    Layout parts = layout(MCUBOOT + "-mcuboot_primary");

    assertThat(messages(parts, layout(OVERLAY))).isEmpty();
    assertThat(messages(layout(MCUBOOT + "-mcuboot_primary\n-app"), layout(OVERLAY))).isEmpty();
    assertThat(changes(parts, layout(OVERLAY + "slot0_partition c000 60000 in=flash0")))
        .contains("app REMOVED OVERWRITTEN");
    assertThat(changes(parts, layout(OVERLAY + "slot0_partition b000 71000 in=flash0")))
        .contains("mcuboot_pad REMOVED OVERWRITTEN");
  }

  @Test
  void aPartialFilesPaddingIsFreeSpaceAndNothingElseIs() {
    String pins = "EMPTY_0 f0000 4000\nsettings_storage fc000 4000\n";

    assertThat(changes(partial(pins), partial(pins + "-EMPTY_0\nlogs f0000 4000")))
        .containsExactly("logs ADDED FREE_SPACE");
    assertThat(changes(partial(pins), partial(pins + "-EMPTY_0\nlogs f0000 5000")))
        .containsExactly("logs ADDED NOT_JUDGED");
  }

  @Test
  void aPartialFileMayPinANewPartOfAnImageButNoStorageInItsSlot() {
    assertThat(changes(layout(MCUBOOT), partial("tfm c200 1000")))
        .noneMatch(c -> c.contains("OVERWRITTEN"));
    assertThat(changes(layout(MCUBOOT), partial("tfm fc000 1000")))
        .containsExactly("tfm ADDED OVERWRITTEN");
  }

  @Test
  void aMemberOfAnImageMovesAsAnImageAndOneOfStorageAsData() {
    assertThat(edit("fonts 0 1000\napp_image 0 4000 span=fonts\n", "fonts 1000 1000"))
        .containsExactly("fonts MOVED IMAGE_MISPLACED");
    assertThat(edit("fonts 0 1000\nassets 0 4000 span=fonts\n", "fonts 1000 1000"))
        .containsExactly("fonts MOVED DATA_LOST");
  }

  @Test
  void aNodeIsFoundByItsLabelProperty() {
    Layout tree = layout("first 0 c000 in=flash0 dts_label=mcuboot");
    Layout solved = layout("mcuboot 0 c000");

    assertThat(LayoutDiff.compare(solved, tree, Map.of(), false).unchanged()).isEqualTo(1);
    assertThat(LayoutDiff.compare(tree, solved, Map.of(), false).unchanged()).isEqualTo(1);
  }

  @Test
  void inAPartialFileABootloaderGrowsOnlyIntoNamedPadding() {
    Layout grown = layout("mcuboot 0 c000");

    assertThat(changes(partial("mcuboot 0 8000\nEMPTY_0 8000 4000"), grown))
        .contains("mcuboot RESIZED PADDING_ONLY");
    assertThat(changes(partial("mcuboot 0 8000"), grown))
        .contains("mcuboot RESIZED BOOTLOADER_MISPLACED");
    assertThat(changes(grown, partial("mcuboot 0 8000")))
        .contains("mcuboot RESIZED BOOTLOADER_MISPLACED");
  }

  @Test
  void bytesThatWereSharedAlreadyAreNotTakenByARemoval() {
    assertThat(edit("a 0 4000\nb 1000 1000\n", "-b")).containsExactly("b REMOVED ABANDONED");
    assertThat(edit("a 0 1800\nb 1000 1000\n", "-b\na 0 2000")).contains("b REMOVED OVERWRITTEN");
  }

  @Test
  void withTfmStorageMustStayInWhatIsOpenToTheApplication() {
    String storage = "a f0000 4000\nb f4000 4000\nnonsecure_storage f0000 8000 span=a,b\n";
    String tfm = "tfm 0 8000\n" + storage;
    String shrunk = "nonsecure_storage f0000 4000 span=a";

    assertThat(edit(tfm, shrunk))
        .filteredOn(change -> change.contains("SECURE"))
        .containsExactly("b SECURED MADE_SECURE");
    assertThat(edit(storage, shrunk)).noneMatch(change -> change.contains("SECURE"));
    assertThat(edit(tfm, "-nonsecure_storage")).noneMatch(change -> change.contains("SECURE"));
  }
}
