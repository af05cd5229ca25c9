package dev.pmtool.cli.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Tools;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.Container.ExecResult;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.images.builder.Transferable;
import org.testcontainers.utility.MountableFile;

/** The standalone archive in an image without Java, such as {@code debian:stable-slim}. */
class ContainerIT {
  /** Runs as a user who has no home folder and cannot write to the installation. */
  private static final String SOLVE =
      """
      mkdir /tmp/work && cd /tmp/work && cp /rules.yml ölçü.yml &&
      ! touch /opt/pm/probe 2>/dev/null &&
      /opt/pm/bin/pm solve ölçü.yml --soc nrf52840 --quiet && cat build/pm_config.h &&
      ls /tmp/pm-cache-65534/*/*
      """;

  @Test
  void solvesWhereThereIsNoJava() throws IOException, InterruptedException {
    Path archive = Installation.archive("standalone");
    String image = System.getenv().getOrDefault("PM_TEST_IMAGE", "");
    Tools.assumeAvailable(
        !image.isEmpty(), "it needs a Docker engine, and an image named in PM_TEST_IMAGE");
    Tools.assumeAvailable(
        DockerClientFactory.instance().isDockerAvailable(), "no Docker engine is running");

    try (GenericContainer<?> container = new GenericContainer<>(image)) {
      container
          .withNetworkMode("none")
          .withCopyFileToContainer(MountableFile.forHostPath(archive), "/pm.tar.gz")
          .withCopyToContainer(
              Transferable.of("boot: {size: 0x8000, placement: {before: app}}\n"), "/rules.yml")
          .withCopyToContainer(Transferable.of(SOLVE), "/solve.sh")
          .withCommand("sleep", "600")
          .start();

      assertThat(container.execInContainer("sh", "-c", "command -v java").getStdout()).isEmpty();
      succeeded(
          container.execInContainer(
              "sh",
              "-c",
              "mkdir -p /opt/pm && tar xzf /pm.tar.gz -C /opt/pm --strip-components=1"));
      ExecResult solve =
          container.execInContainer("chroot", "--userspec=65534:65534", "/", "sh", "/solve.sh");

      assertThat(succeeded(solve))
          .contains("#define PM_APP_ADDRESS 0x8000\n", "#define PM_APP_SIZE 0xf8000\n")
          .containsPattern("\\.(jsa|aot)\n");
    }
  }

  private static String succeeded(ExecResult result) {
    assertThat(result.getExitCode()).as(result.getStderr()).isZero();
    return result.getStdout();
  }
}
