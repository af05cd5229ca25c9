package dev.pmtool.cli.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which partition becomes {@code storage_partition}, and how {@code pm diff} reads that back. */
class StorageExportTest {
  private static final String TFM =
      """
      tfm: {address: 0x0, size: 0x8000}
      tfm_secure: {address: 0x0, size: 0x8000, span: [tfm]}
      app: {address: 0x8000, size: 0xf0000}
      tfm_nonsecure: {address: 0x8000, size: 0xf0000, span: [app]}
      """;
  private static final String TWO_MEMBERS =
      """
      nonsecure_storage: {address: 0xf8000, size: 0x8000, span: [settings_storage, littlefs_storage]}
      settings_storage: {address: 0xf8000, size: 0x2000}
      littlefs_storage: {address: 0xfa000, size: 0x6000}
      """;

  @TempDir Path folder;
  private Workspace work;

  @BeforeEach
  void open() {
    work = new Workspace(folder);
  }

  @Test
  void withoutTfmItIsTheFirstThatPartitionManagerWouldOpen() {
    export(
        """
        app: {address: 0x0, size: 0xf8000}
        nvs_storage: {address: 0xf8000, size: 0x4000}
        littlefs_storage: {address: 0xfc000, size: 0x4000}
        """);

    assertThat(overlay())
        .contains(
            "storage_partition: littlefs_storage: partition@fc000",
            "\tnvs_storage: partition@f8000");
    assertThat(diff().succeeded().err()).isEmpty();
  }

  @Test
  void withTfmItCoversAllOfTheApplicationsStorage() {
    String warnings = export(TFM + TWO_MEMBERS);

    assertThat(overlay())
        .contains(
            "storage_partition: nonsecure_storage: partition@f8000",
            "zephyr,settings-partition = &settings_storage_partition;");
    assertThat(warnings).contains("meant `settings_storage`", "open `settings_storage_partition`");
    assertThat(diff().succeeded().err()).isEmpty();
  }

  @Test
  void aSoleMemberSharesTheNode() {
    for (String member : List.of("settings_storage", "nvs_storage", "memfault_storage", "mine")) {
      String warnings =
          export(
              TFM
                  + "nonsecure_storage: {address: 0xf8000, size: 0x8000, span: [%s]}\n%s: {address: 0xf8000, size: 0x8000}\n"
                      .formatted(member, member));

      assertThat(overlay())
          .containsPattern(
              "storage_partition: nonsecure_storage: .*" + member + ".*partition@f8000");
      assertThat(warnings).isEmpty();
      assertThat(diff().succeeded().err()).isEmpty();
    }
  }

  @Test
  void withTfmNothingInExternalFlashIsTheStorage() {
    String warnings =
        export(
            TFM + "settings_storage: {address: 0, size: 0x8000, region: external_flash}\n",
            "--node",
            "external_flash=nor");

    assertThat(overlay())
        .doesNotContainPattern("\\bstorage_partition")
        .contains("= &settings_storage_partition");
    assertThat(warnings).contains("no longer exists");
    diff().succeeded();
  }

  @Test
  void aMemberOutsideTheNewStorageIsBreaking() {
    export(TFM + TWO_MEMBERS);
    String exported = overlay();
    work.write(
        "new.overlay",
        exported
            .replace("storage_partition: nonsecure_storage", "nonsecure_storage")
            .replace("settings_storage_partition", "storage_partition"));

    diff().refused("`littlefs_storage` at 0xfa000", "outside the new non-secure storage");
  }

  @Test
  void settingsThatAreNotChosenMoveToTheWholeStorage() {
    export(TFM + TWO_MEMBERS);
    work.write("new.overlay", overlay().replaceAll("zephyr,settings-partition.*", ""));

    diff().refused("`settings_storage` (now `storage_partition`)");
  }

  @Test
  void aChosenEntryStandsForItsPartition() {
    export(
        TFM + "pgps: {address: 0xf8000, size: 0x4000}\nspare: {address: 0xfc000, size: 0x4000}\n");
    String exported = overlay();

    work.write(
        "new.overlay", exported.replace("pgps_partition", "orbits").replace("\"pgps\"", "\"x\""));
    assertThat(diff().succeeded().err()).isEmpty();
    work.write("new.overlay", exported.replace("&pgps_partition", "&spare"));
    diff().refused("`pgps` (now `spare`) moved");
  }

  @Test
  void anotherKindOfStorageIsNoNewNameForTheSame() {
    work.write(
        "old.yml",
        "app: {address: 0, size: 0xf8000}\nnvs_storage: {address: 0xf8000, size: 0x8000}\n");
    work.write("new.yml", work.read("old.yml").replace("nvs_", "littlefs_"));

    work.pm("diff", "old.yml", "new.yml").refused("its bytes go to `littlefs_storage`");
  }

  /** Returns the warnings. */
  private String export(String layout, String... options) {
    work.write("old.yml", layout);
    Stream<String> command =
        Stream.of(
            "convert",
            "old.yml",
            "--to",
            "dts",
            "--soc",
            "nrf9160",
            "--image",
            "app",
            "-o",
            "new.overlay");
    return work.pm(Stream.concat(command, Stream.of(options)).toArray(String[]::new))
        .succeeded()
        .err();
  }

  private String overlay() {
    return work.read("new.overlay");
  }

  private Workspace.Result diff() {
    return work.pm("diff", "old.yml", "new.overlay", "--soc", "nrf9160");
  }
}
