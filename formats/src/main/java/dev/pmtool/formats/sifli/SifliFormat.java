package dev.pmtool.formats.sifli;

import dev.pmtool.formats.spi.Context;
import dev.pmtool.formats.spi.Format;
import dev.pmtool.formats.spi.LayoutFile;
import dev.pmtool.formats.spi.Option;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import java.util.List;

/** SiFli's {@code ptab.json}. */
public final class SifliFormat implements Format {

  @Override
  public String name() {
    return "sifli";
  }

  @Override
  public String description() {
    return "SiFli ptab.json";
  }

  @Override
  public Match recognise(LayoutFile file) {
    return file.firstLine().startsWith("[") ? Match.CONTENT : Match.NONE;
  }

  @Override
  public Layout read(LayoutFile file, Context context) {
    return SifliLayouts.read(file.source(), Board.of(context.options()), context.log());
  }

  @Override
  public List<Option<?>> readOptions() {
    return Board.OPTIONS;
  }

  @Override
  public String write(Layout layout, Context context) {
    return SifliLayouts.write(layout, context.log());
  }

  @Override
  public boolean appliesTo(Layout layout) {
    return layout.hasParamsStarting(SifliLayouts.PREFIX)
        && !layout.hasParamsStarting(SifliLayouts.VERSION_3);
  }

  @Override
  public void check(Layout layout, Context context) {
    SifliLayouts.check(layout, context.log());
  }

  @Override
  public List<Partition> unlisted(Layout layout) {
    return SifliLayouts.reserved(layout);
  }

  @Override
  public Layout withRoles(Layout layout) {
    return SifliRoles.assign(layout);
  }
}
