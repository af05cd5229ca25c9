package dev.pmtool.model.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.CNames;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DevicetreeNamesTest {
  private static Partition at(String name, long address, long size) {
    return Partition.of(name, Region.FLASH, address, size, Position.COMMAND_LINE);
  }

  /** Returns each partition's node labels, or a dash if it has no node. */
  private static List<String> labels(Partition... partitions) {
    Region flash = Region.of(Region.FLASH, 0, 100, Position.COMMAND_LINE);
    DevicetreeNames names = new DevicetreeNames(new Layout(List.of(flash), List.of(partitions)));
    return Arrays.stream(partitions)
        .map(
            each -> names.nodeOf(each).map(node -> String.join(" ", node.nodeLabels())).orElse("-"))
        .toList();
  }

  @Test
  void theApplicationIsASlotOnlyWithoutABootloader() {
    assertThat(labels(at("app", 0, 9))).containsExactly("slot0_partition");
    assertThat(labels(at("mcuboot_primary", 0, 9), at("mcuboot_pad", 0, 1), at("app", 1, 8)))
        .containsExactly("slot0_partition", "-", "-");
    assertThat(labels(at("b0n", 0, 1), at("app", 1, 8)))
        .containsExactly("b0n_partition", "s0_partition");
  }

  @Test
  void mcubootBehindB0IsASecondLabel() {
    assertThat(labels(at("s0", 0, 9), at("mcuboot", 1, 8)))
        .containsExactly("s0_partition boot_partition", "-");
  }

  @Test
  void aPartThatNothingCoversKeepsANode() {
    assertThat(labels(at("tfm", 0, 9), at("EMPTY_12", 9, 1))).containsExactly("tfm", "-");
  }

  @Test
  void theSecondarySlotStandsForTheImageInIt() {
    assertThat(
            labels(
                at("mcuboot_secondary", 0, 9),
                at("mcuboot_secondary_pad", 0, 1),
                at("firmware_loader", 1, 8)))
        .containsExactly("slot1_partition", "-", "-");
  }

  @Test
  void theNetworkCoresImageSharesItsSlotsNode() {
    assertThat(
            labels(at("b0n", 0, 1), at("app", 1, 8).withSpan(List.of("radio")), at("radio", 1, 8)))
        .containsExactly("b0n_partition", "s0_partition radio", "s0_partition radio");
  }

  @Test
  void aPartitionKeepsItsOwnNameBehindTheSdksLabel() {
    assertThat(
            labels(
                at("memfault_storage", 0, 1),
                at("nrf_modem_lib_rx", 1, 1),
                at("zms_storage", 2, 1)))
        .containsExactly(
            "memfault_coredump_partition memfault_storage",
            "cpucell_cpuapp_ipc_shm_heap nrf_modem_lib_rx",
            "storage_partition zms_storage");
  }

  @Test
  void labelsAreValidAndUnique() {
    assertThat(labels(at("2nd", 0, 1), at("my-data", 1, 1), at("my_data", 2, 1)))
        .startsWith("_2nd", "my_data")
        .doesNotHaveDuplicates()
        .allMatch(CNames::isIdentifier);
  }

  @Test
  void furtherImagesMapBothWays() {
    assertThat(labels(at("mcuboot_primary_2", 0, 1), at("mcuboot_secondary_2", 1, 1)))
        .containsExactly("slot4_partition", "slot5_partition");
    assertThat(
            Stream.of("slot1_partition", "slot5_partition", "bl_storage", "logs")
                .flatMap(label -> DevicetreeNames.ofNodeLabel(label).stream()))
        .containsExactly("mcuboot_secondary", "mcuboot_secondary_2", "provision");
    assertThat(DevicetreeNames.ofLabel("image-2")).contains("mcuboot_primary_1");
  }
}
