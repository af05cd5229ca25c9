package dev.pmtool.cli.report;

import dev.pmtool.cli.Workspace;
import java.nio.file.Path;

/** A layout with crossing containers, padding, a gap, and partitions from 0 bytes to 8 MiB. */
final class Layouts {
  private Layouts() {}

  static Workspace in(Path directory) {
    return new Workspace(directory)
        .write(
            "regions.yml",
            """
            external: {base_address: 0, size: 0x800000}
            flash_primary: {base_address: 0, size: 0x10000}
            """)
        .write(
            "partitions.yml",
            """
            boot: {address: 0, size: 0x3000}
            EMPTY_0: {address: 0x3000, size: 0x1000}
            slot: {address: 0x4000, size: 0x8000, span: [pad, secure, app]}
            trusted: {address: 0x4000, size: 0x2000, span: [pad, secure]}
            image: {address: 0x4200, size: 0x7e00, span: [secure, app]}
            pad: {address: 0x4000, size: 0x200}
            secure: {address: 0x4200, size: 0x1e00}
            app: {address: 0x6000, size: 0x6000}
            marker: {address: 0xe000, size: 0}
            settings: {address: 0xe000, size: 0x2000}
            key: {address: 0, size: 4, region: external}
            files: {address: 4, size: 0x7ffffc, region: external}
            """);
  }
}
