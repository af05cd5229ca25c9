package dev.pmtool.formats;

import dev.pmtool.formats.dts.DevicetreeFormat;
import dev.pmtool.formats.esp.EspFormat;
import dev.pmtool.formats.json.JsonFormat;
import dev.pmtool.formats.ld.LinkerFormat;
import dev.pmtool.formats.ncs.PartitionManagerFormat;
import dev.pmtool.formats.sifli.SifliFormat;
import dev.pmtool.formats.sifli.v3.SifliYamlFormat;
import dev.pmtool.formats.spi.Amendment;
import dev.pmtool.formats.spi.Context;
import dev.pmtool.formats.spi.Format;
import dev.pmtool.formats.spi.LayoutFile;
import dev.pmtool.formats.spi.Option;
import dev.pmtool.formats.zephyr.ZephyrBuildFormat;
import dev.pmtool.model.device.Facts;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Roles;
import dev.pmtool.model.source.Position;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Every layout format. */
public final class Formats {
  /** Of two that are equally sure of a file, the first gets it. Binary ones must come first. */
  public static final List<Format> ALL =
      List.of(
          new EspFormat(),
          new SifliYamlFormat(),
          new PartitionManagerFormat(),
          new DevicetreeFormat(),
          new SifliFormat(),
          new ZephyrBuildFormat(),
          new JsonFormat(),
          new LinkerFormat());

  private Formats() {}

  /**
   * Returns the layout in a file of any format, as yet without roles: see {@link #complete}.
   *
   * @throws Refusal if the file cannot be read, is no layout, or is malformed
   */
  public static Layout read(Path path, Context context) {
    LayoutFile file = new LayoutFile(path, context.inputs());
    Format format = recognise(file);
    refuseForeignAmendments(format, path, context);
    return format.read(file, context);
  }

  /** Without its amendments a layout is not the one that the user asks about. */
  static void refuseForeignAmendments(Format reader, Path layout, Context context) {
    for (Format format : ALL) {
      for (Option<?> option : format.readOptions()) {
        if (option instanceof Amendment amendment
            && !reader.readOptions().contains(option)
            && !amendment.ofLayout(context.options()).isEmpty()) {
          throw new Refusal(
              Code.CONFLICT,
              Position.of(context.options().all(amendment).get(0)),
              option.name()
                  + " is for a "
                  + format.description()
                  + ", and `"
                  + layout
                  + "` is none");
        }
      }
    }
  }

  static Format recognise(LayoutFile file) {
    Format best = null;
    Format.Match bestMatch = Format.Match.NONE;
    List<String> known = new ArrayList<>();
    for (Format format : ALL) {
      Format.Match match = format.recognise(file);
      if (match == Format.Match.CERTAIN) {
        return format;
      }
      if (match.compareTo(bestMatch) > 0) {
        best = format;
        bestMatch = match;
      }
      if (!format.description().isEmpty()) {
        known.add(format.description());
      }
    }
    if (best == null) {
      throw new Refusal(
          Diagnostic.error(
                  Code.SYNTAX, Position.of(file.path()), "this is no layout file that pm knows")
              .note("pm reads " + String.join(", ", known)));
    }
    return best;
  }

  /** Returns the formats whose own rules hold for a layout. */
  public static List<Format> of(Layout layout) {
    List<Format> formats = new ArrayList<>();
    for (Format format : ALL) {
      if (format.appliesTo(layout)) {
        formats.add(format);
      }
    }
    return formats;
  }

  /** Returns the layout with each format's parameters in one spelling, for comparing. */
  public static Layout canonical(Layout layout) {
    Layout result = layout;
    for (Format format : of(layout)) {
      result = format.canonical(result);
    }
    return withRoles(result);
  }

  /**
   * Returns a layout that was just read, with the user's facts in its device and a role on each
   * partition.
   *
   * @throws Refusal if the facts do not suit its regions
   */
  public static Layout complete(Layout layout, Facts facts) {
    return withRoles(layout.withDevice(facts.applyTo(layout.device())));
  }

  private static Layout withRoles(Layout layout) {
    Layout result = Roles.assign(layout);
    for (Format format : of(layout)) {
      result = format.withRoles(result);
    }
    return result;
  }

  /** Returns the ranges in use that a layout does not list: by address, and the larger first. */
  public static List<Partition> unlisted(Layout layout) {
    List<Partition> ranges = new ArrayList<>();
    for (Format format : of(layout)) {
      ranges.addAll(format.unlisted(layout));
    }
    if (!ranges.isEmpty()) {
      ranges.sort(
          Comparator.comparingLong(Partition::address).thenComparingLong(range -> -range.size()));
    }
    return ranges;
  }
}
