package dev.pmtool.cli.esp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pmtool.cli.Workspace;
import dev.pmtool.esp.PartitionId;
import dev.pmtool.esp.PartitionInfo;
import dev.pmtool.esp.ParttoolException;
import dev.pmtool.esp.ParttoolTarget;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Tests the Java API here, where the stand-in for esptool is. */
class ParttoolTargetTest {
  private final List<String> messages = new ArrayList<>();
  private Workspace workspace;
  private TestFlash flash;

  @BeforeEach
  void writeFlash(@TempDir Path folder) throws IOException {
    workspace = new Workspace(folder).write("in.bin", "data");
    flash = new TestFlash(workspace);
  }

  private ParttoolTarget.Builder image() {
    return ParttoolTarget.builder().image(workspace.path(TestFlash.FILE)).messages(messages::add);
  }

  @Test
  void looksUpPartitions() throws ParttoolException {
    ParttoolTarget target = image().build();

    assertThat(target.getPartitionInfo(PartitionId.bootDefault()))
        .contains(new PartitionInfo("first", 0, 0x11, 0x20000, 0x11000, true, false));
    assertThat(target.findPartitions(PartitionId.type(1, 0x81)))
        .map(PartitionInfo::name)
        .containsExactly("log", "serial");
    assertThat(target.getPartitionInfo(PartitionId.type("data", "sensors"))).isEmpty();
    assertThat(messages).containsExactly("pm: warning: unknown data subtype `sensors`");
  }

  @Test
  void goesByATableFileAndItsSettings() throws ParttoolException {
    workspace.write("other.csv", "a, data, sensors, , 4K\nb, bootloader, recovery");
    ParttoolTarget target =
        image()
            .partitionTableFile(workspace.path("other.csv"))
            .partitionTableOffset(0xa000)
            .primaryBootloaderOffset(0x1000)
            .recoveryBootloaderOffset(0x20000)
            .extraPartitionSubtypes("data,sensors,70")
            .build();

    assertThat(target.getPartitionInfo(PartitionId.type("data", "sensors")))
        .map(PartitionInfo::offset)
        .contains(0xb000L);
    assertThat(target.getPartitionInfo(PartitionId.name("b")))
        .contains(new PartitionInfo("b", 2, 2, 0x20000, 0x9000, false, false));
  }

  @Test
  void writesAReadonlyPartitionOnlyIfTold() throws ParttoolException {
    ParttoolTarget target = image().build();
    PartitionId serial = PartitionId.name("serial");

    assertThatThrownBy(() -> target.writePartition(serial, workspace.path("in.bin")))
        .isInstanceOf(ParttoolException.class)
        .hasMessageContaining("`serial` is marked `readonly`");
    target.writePartitionIgnoringReadonly(serial, workspace.path("in.bin"));

    assertThat(workspace.path(TestFlash.FILE)).hasBinaryContent(flash.with(0xb000, 0x1000, "data"));
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the stand-in for esptool is a shell script")
  void worksOnADevice() throws ParttoolException {
    StandInEsptool esptool = new StandInEsptool(workspace, "python", 5);
    ParttoolTarget target =
        ParttoolTarget.builder()
            .python(esptool.python())
            .port("stand-in")
            .baud(9600)
            .esptoolArgs("no-stub")
            .esptoolReadArgs("no-progress")
            .esptoolEraseArgs("force")
            .esptoolWriteArgs("compress")
            .messages(messages::add)
            .build();
    PartitionId log = PartitionId.name("log");

    target.readPartition(log, workspace.path("log.bin"));
    target.erasePartition(log);
    assertThat(workspace.path(TestFlash.FILE)).hasBinaryContent(flash.with(0x9000, 0x2000, ""));
    target.writePartition(log, workspace.path("log.bin"));

    assertThat(workspace.path(TestFlash.FILE)).hasBinaryContent(flash.original());
    String ahead = "--no-stub|--port|stand-in|--baud|9600|";
    assertThat(esptool.calls())
        .containsSubsequence(
            ahead + "read-flash|36864|8192|" + workspace.path("log.bin") + "|--no-progress",
            ahead + "erase-region|36864|8192|--force",
            ahead + "write-flash|36864|" + workspace.path("log.bin") + "|--compress");
    assertThat(messages).contains("Connecting...");
  }

  @Test
  void refusesSettingsThatCannotHold() {
    assertThatThrownBy(() -> image().port("stand-in").build())
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> image().primaryBootloaderOffset(0x8000).build())
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> image().partitionTableOffset(-1))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> image().extraPartitionSubtypes("data"))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
