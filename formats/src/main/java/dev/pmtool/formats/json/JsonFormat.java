package dev.pmtool.formats.json;

import dev.pmtool.formats.spi.Context;
import dev.pmtool.formats.spi.Format;
import dev.pmtool.formats.spi.LayoutFile;
import dev.pmtool.model.layout.Layout;

/** pm's own JSON form of a layout. */
public final class JsonFormat implements Format {

  @Override
  public String name() {
    return "json";
  }

  @Override
  public String description() {
    return "pm's own JSON";
  }

  @Override
  public Match recognise(LayoutFile file) {
    boolean named = file.hasExtension("json");
    // YAML may be written in braces too.
    if (file.firstLine().startsWith("{")
        && (named || file.source().text().contains("\"partitions\""))) {
      return Match.CERTAIN;
    }
    return named ? Match.EXTENSION : Match.NONE;
  }

  @Override
  public Layout read(LayoutFile file, Context context) {
    return LayoutJsonReader.read(file.source(), context.log());
  }

  @Override
  public String write(Layout layout, Context context) {
    return LayoutJsonWriter.write(layout);
  }
}
