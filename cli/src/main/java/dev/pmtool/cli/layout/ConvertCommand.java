package dev.pmtool.cli.layout;

import dev.pmtool.cli.ncs.OverlayArguments;
import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Command;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.cli.shell.UsageException;
import dev.pmtool.formats.esp.EspExport;
import dev.pmtool.formats.json.LayoutJsonWriter;
import dev.pmtool.formats.layout.LayoutReader;
import dev.pmtool.formats.ncs.FrozenFile;
import dev.pmtool.formats.sifli.SifliLayouts;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import java.nio.file.Path;

/** {@code pm convert}: writes a layout in another format, without moving a byte. */
public final class ConvertCommand implements Command {
  private enum Target {
    JSON,
    DTS,
    PM_STATIC,
    ESP_CSV,
    SIFLI
  }

  private final Syntax syntax =
      new Syntax(
              "Write a layout in another format, with the same addresses. What that format cannot"
                  + " hold is listed in a warning; what it needs and the layout lacks is an error"
                  + " that names the flag to give.")
          .example("pm convert build/partitions.yml --to dts -o app.overlay")
          .example("pm convert partitions.yml --to dts --node external_flash=mx25r64 --image app")
          .example("pm convert board.dts --to json");
  private final Argument<Path> file =
      syntax.parameter("LAYOUT", Converter.PATH, "A layout file of any format.");
  private final Argument<Target> target =
      syntax.option(
          "--to",
          "FORMAT",
          Converter.oneOf(Target.values()),
          "Required: json, dts, pm-static, esp-csv or sifli.");
  private final Argument<Path> output =
      syntax.option("-o --output", "FILE", Converter.PATH, "Write here instead of to stdout.");
  private final OverlayArguments overlay = new OverlayArguments(syntax);
  private final Argument<String> image =
      syntax.option("--image", "NAME", Converter.TEXT, "Add this image's /chosen to the overlay.");
  private final Argument<Assignment> espTypes =
      syntax.option(
          EspExport.TYPE_FLAG,
          "NAME=TYPE[,SUBTYPE]",
          Assignment.like("nvs=data,nvs"),
          "A partition's ESP-IDF type; none leaves it out.");
  private final LayoutArguments layouts = new LayoutArguments(syntax);

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public void run(Invocation invocation) {
    requireTarget(
        Target.DTS,
        overlay.isGiven() || image.isGiven(),
        "--dts-style, --node and --image need --to dts");
    requireTarget(Target.ESP_CSV, espTypes.isGiven(), EspExport.TYPE_FLAG + " needs --to esp-csv");
    Layout layout = layouts.read(file.value(), LayoutReader.Areas.REPORTED, invocation);
    invocation.emit(output.optional(), write(layout, invocation.log()));
  }

  private void requireTarget(Target needed, boolean optionGiven, String message) {
    if (target.value() != needed && optionGiven) {
      throw new UsageException(message);
    }
  }

  private String write(Layout layout, Log log) {
    return switch (target.value()) {
      case JSON -> LayoutJsonWriter.write(layout);
      case DTS -> overlay.export(layout, log).text(image.optional());
      case PM_STATIC -> FrozenFile.write(layout, log);
      case ESP_CSV ->
          EspExport.csv(layout, Assignment.byName(espTypes), layouts.espSettings(), log);
      case SIFLI -> SifliLayouts.write(layout, log);
    };
  }
}
