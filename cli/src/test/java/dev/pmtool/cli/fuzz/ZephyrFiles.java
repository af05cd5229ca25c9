package dev.pmtool.cli.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pmtool.cli.layout.FakeBuild;

/** Runs {@code pm check} on a sysbuild folder, which pm reads only from disk. */
final class ZephyrFiles {
  private ZephyrFiles() {}

  /** Takes {@code domains.yaml}, then the {@code .config} and the tree of the image {@code a}. */
  static void check(byte[] input) {
    String[] parts = (new String(input, ISO_8859_1) + "\f\f").split("\f", 4);
    EspFiles.inFolder(
        work -> {
          new FakeBuild(work, "build").withMcuboot(FakeBuild.TABLE, FakeBuild.TABLE);
          return work.write("build/domains.yaml", parts[0].getBytes(ISO_8859_1))
              .write("build/a/zephyr/.config", parts[1].getBytes(ISO_8859_1))
              .write("build/a/zephyr/zephyr.dts", parts[2].getBytes(ISO_8859_1))
              .pm("check", "build");
        });
  }
}
