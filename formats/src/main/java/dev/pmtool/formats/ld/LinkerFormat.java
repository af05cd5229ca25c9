package dev.pmtool.formats.ld;

import dev.pmtool.formats.spi.Context;
import dev.pmtool.formats.spi.Format;
import dev.pmtool.formats.spi.Option;
import dev.pmtool.model.layout.Layout;
import java.util.List;

/** A linker script, which pm writes but does not read. */
public final class LinkerFormat implements Format {
  @Override
  public String name() {
    return "ld";
  }

  @Override
  public String description() {
    return "";
  }

  @Override
  public String write(Layout layout, Context context) {
    return LinkerScript.write(layout, context.options().last(Context.IMAGE), context.log());
  }

  @Override
  public List<Option<?>> writeOptions() {
    return List.of(Context.IMAGE);
  }
}
