package dev.pmtool.formats.sifli.v3;

import dev.pmtool.formats.sifli.SifliLayouts;
import dev.pmtool.formats.sifli.SifliRoles;
import dev.pmtool.formats.spi.Context;
import dev.pmtool.formats.spi.Format;
import dev.pmtool.formats.spi.LayoutFile;
import dev.pmtool.formats.spi.Option;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.text.CNames;
import java.util.List;

/** SiFli's {@code ptab.yaml}, which pm reads but does not write. */
public final class SifliYamlFormat implements Format {
  @Override
  public String name() {
    return "";
  }

  @Override
  public String description() {
    return "SiFli ptab.yaml";
  }

  @Override
  public Match recognise(LayoutFile file) {
    return hasPartitionsKey(file.source().text()) && TableReader.recognises(file)
        ? Match.CERTAIN
        : Match.NONE;
  }

  /** Spares most files of other formats the YAML parser. */
  private static boolean hasPartitionsKey(String text) {
    for (String key : List.of("partitions:", "partitions :", "partitions\"", "partitions'")) {
      for (int at = text.indexOf(key); at >= 0; at = text.indexOf(key, at + 1)) {
        if (at == 0 || !CNames.isWordCharacter(text.charAt(at - 1))) {
          return text.contains("chip");
        }
      }
    }
    return false;
  }

  @Override
  public List<Option<?>> readOptions() {
    return TableOptions.ALL;
  }

  @Override
  public Layout read(LayoutFile file, Context context) {
    TableOptions options = TableOptions.of(context.options());
    Table table = TableReader.read(file.source(), options, context.inputs(), context.log());
    return TableLayout.of(table);
  }

  @Override
  public boolean appliesTo(Layout layout) {
    return layout.hasParamsStarting(SifliLayouts.VERSION_3);
  }

  /** Where a program runs matters to a comparison, as the region for it in version 2 does. */
  @Override
  public Layout canonical(Layout layout) {
    return TableLayout.withRunWindows(layout);
  }

  @Override
  public Layout withRoles(Layout layout) {
    return SifliRoles.assign(layout);
  }

  @Override
  public List<Partition> unlisted(Layout layout) {
    return TableLayout.runWindows(layout);
  }
}
