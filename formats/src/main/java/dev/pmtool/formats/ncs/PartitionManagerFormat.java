package dev.pmtool.formats.ncs;

import dev.pmtool.formats.spi.Context;
import dev.pmtool.formats.spi.Format;
import dev.pmtool.formats.spi.LayoutFile;
import dev.pmtool.model.layout.Layout;

/** Partition Manager's {@code partitions.yml} and {@code pm_static.yml}. */
public final class PartitionManagerFormat implements Format {

  @Override
  public String name() {
    return "pm-static";
  }

  @Override
  public String description() {
    return "partitions.yml, pm_static.yml";
  }

  @Override
  public Match recognise(LayoutFile file) {
    String line = file.firstLine();
    // A devicetree may start with a label and a colon as well, but its nodes end like this.
    boolean keyed =
        (file.firstSeparator() == ':' || line.startsWith("---"))
            && !file.source().text().contains("};");
    if (line.startsWith("{") || (keyed && line.endsWith(":"))) {
      return Match.CONTENT;
    }
    if (file.hasExtension("yml", "yaml")) {
      return Match.EXTENSION;
    }
    return keyed ? Match.POSSIBLE : Match.NONE;
  }

  @Override
  public Layout read(LayoutFile file, Context context) {
    return PartitionManagerLayout.read(file.source(), context);
  }

  @Override
  public String write(Layout layout, Context context) {
    return FrozenFile.write(layout, context.log());
  }
}
