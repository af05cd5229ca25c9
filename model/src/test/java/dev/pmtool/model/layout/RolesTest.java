package dev.pmtool.model.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.model.device.Chips;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.layout.Role.Kind;
import dev.pmtool.model.layout.Role.Trait;
import dev.pmtool.model.source.Position;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RolesTest {
  /** Returns a partition that has no place yet, as a solver would ask about it. */
  private static Partition unplaced(String name, String... span) {
    return Partition.of(name, Region.FLASH, 0, 0, Position.COMMAND_LINE).withSpan(List.of(span));
  }

  private static Map<String, Role> roles(Partition... partitions) {
    Map<String, Role> roles = new HashMap<>();
    Roles.assign(new Layout(Chips.regions("nrf9160"), List.of(partitions)))
        .partitions()
        .forEach(partition -> roles.put(partition.name(), partition.role()));
    return roles;
  }

  @ParameterizedTest
  @CsvSource({
    "mcuboot, BOOTLOADER", "b0n, BOOTLOADER", "app, SLOT", "s1, SLOT", "mcuboot_secondary_12, SLOT",
    "slot1_partition, SLOT", "mcuboot_scratch, SCRATCH", "provision, DATA", "nrf5_mbr, DATA",
        "tfm, DATA",
    "mcuboot_primary_x, STORAGE", "logs, STORAGE", "EMPTY_3, NONE", "flash_primary, NONE"
  })
  void aNameAloneGivesTheKind(String name, Kind kind) {
    assertThat(roles(unplaced(name))).extractingByKey(name).extracting(Role::kind).isEqualTo(kind);
  }

  @Test
  void theMembersOfASlotAreDataAndGroupsHaveNoRole() {
    Map<String, Role> roles =
        roles(
            unplaced("b0"),
            unplaced("mcuboot"),
            unplaced("s0_image", "mcuboot"),
            unplaced("s0", "s0_image"),
            unplaced("app"),
            unplaced("assets"),
            unplaced("mcuboot_primary", "app", "assets"));

    assertThat(roles)
        .extractingByKeys("b0", "mcuboot", "s0_image", "s0", "app", "assets")
        .extracting(Role::kind)
        .containsExactly(Kind.BOOTLOADER, Kind.DATA, Kind.NONE, Kind.SLOT, Kind.DATA, Kind.DATA);
  }

  @Test
  void trustZoneHasSidesOnlyWithTfm() {
    Partition group = unplaced("nonsecure_storage", "logs");

    assertThat(roles(group, unplaced("logs")))
        .extractingByKey("logs")
        .matches(role -> role.traits().isEmpty());
    assertThat(roles(group, unplaced("logs"), unplaced("tfm")))
        .extractingByKey("logs")
        .matches(role -> role.has(Trait.NON_SECURE));
  }

  @Test
  void slotsArePairedByNameOrByASharedSize() {
    Extras slot = Extras.NONE.withRole(Kind.SLOT);
    Map<String, Role> roles =
        roles(
            unplaced("mcuboot_primary_1"),
            unplaced("mcuboot_secondary_1"),
            unplaced("app"),
            unplaced("spare")
                .withExtras(
                    slot.withProvenance(Map.of("share_size", Value.Items.ofText(List.of("app"))))));

    assertThat(roles)
        .extractingByKeys("mcuboot_secondary_1", "app", "spare")
        .extracting(Role::pair)
        .containsExactly(
            new Role.Pair(false, 1, "mcuboot_primary_1"),
            new Role.Pair(true, 0, "spare"),
            new Role.Pair(false, 0, "app"));
  }

  @Test
  void ofTwoSlotsThatShareOnesSizeTheFirstByNameIsItsPartnerInAnyOrder() {
    Extras sharer =
        Extras.NONE
            .withRole(Kind.SLOT)
            .withProvenance(Map.of("share_size", Value.Items.ofText(List.of("app"))));
    Partition a = unplaced("a").withExtras(sharer);
    Partition b = unplaced("b").withExtras(sharer);

    assertThat(List.of(roles(unplaced("app"), a, b), roles(b, a, unplaced("app"))))
        .allSatisfy(
            roles -> assertThat(roles.get("app").pair()).isEqualTo(new Role.Pair(true, 0, "a")));
  }
}
