package dev.pmtool.formats.zephyr;

import dev.pmtool.formats.dts.DevicetreeAreas;
import dev.pmtool.formats.dts.memory.MemoryFacts;
import dev.pmtool.formats.dts.syntax.DtNode;
import dev.pmtool.formats.spi.Context;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Roles;
import dev.pmtool.model.source.Position;
import dev.pmtool.preprocessor.Macros;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Reads the cores of a build in which each image has the layout in its own devicetree. */
final class DevicetreeCores {
  private DevicetreeCores() {}

  static List<Core> read(List<Image> images, Context context) {
    List<Core> cores = new ArrayList<>();
    for (List<Image> group : byCore(images, context)) {
      Image first = group.get(0);
      Layout layout = layoutOf(first, group, context);
      for (Image other : group.subList(1, group.size())) {
        ImageAgreement.compareTables(
            first, layout, other, layoutOf(other, group, context), context.log());
      }
      boolean bootloader = group.stream().anyMatch(Image::isBootloader);
      List<Core.Linked> linked = new ArrayList<>();
      for (Image image : group) {
        Optional<Partition> code = image.codePartition(layout, context.log());
        boolean linksThere = code.isEmpty() || ImageAgreement.linksAt(image, code.get(), layout);
        if (!linksThere && bootloader) {
          context.log().report(ImageAgreement.linkedElsewhere(image, code.get(), layout));
        }
        linked.add(new Core.Linked(image, code.filter(partition -> linksThere)));
      }
      cores.add(new Core(nameOf(first, cores), first.treeFile(), layout, linked));
    }
    return cores;
  }

  /** The layout must suit the flash drivers of every image on the core, so all settings count. */
  private static Layout layoutOf(Image image, List<Image> core, Context context) {
    Log log = context.log();
    List<Macros> settings = core.stream().flatMap(each -> each.macros(log).stream()).toList();
    return Roles.assign(
        DevicetreeAreas.layoutOf(
            image.tree(log), settings, context.purpose(), Position.of(image.treeFile()), log));
  }

  /** Images run on one core if they run from the same memory of the same chip. */
  private static Collection<List<Image>> byCore(List<Image> images, Context context) {
    Map<String, List<Image>> groups = new LinkedHashMap<>();
    Image main = images.get(0);
    for (Image image : images) {
      if (!image.equals(main)
          && !image.isBootloader()
          && !context.inputs().exists(image.treeFile())) {
        context
            .log()
            .warning(
                Code.MISSING,
                Position.of(image.treeFile()),
                "the image `" + image.name() + "` is left out: it has no devicetree");
        continue;
      }
      // MCUboot may start an application that runs from external flash.
      Image like = image.isMcuboot() && otherChip(image, main).isEmpty() ? main : image;
      DtNode flash = like.tree(context.log()).chosen(MemoryFacts.CHOSEN_FLASH);
      groups
          .computeIfAbsent(
              otherChip(image, main) + " " + (flash == null ? "" : flash.name()),
              key -> new ArrayList<>())
          .add(image);
    }
    return groups.values();
  }

  /** Returns an image's chip if it is known not to be the main image's, and else nothing. */
  private static String otherChip(Image image, Image main) {
    String own = image.config().text("CONFIG_SOC");
    String usual = main.config().text("CONFIG_SOC");
    return usual.isEmpty() || usual.equals(own) ? "" : own;
  }

  /** Names a core as Partition Manager does: {@code nrf5340dk/nrf5340/cpunet} is {@code CPUNET}. */
  private static String nameOf(Image image, List<Core> earlier) {
    if (earlier.isEmpty()) {
      return "";
    }
    String[] target = image.config().text("CONFIG_BOARD_TARGET").split("/", -1);
    String name = target[Math.min(2, target.length - 1)].toUpperCase(Locale.ROOT);
    return earlier.stream().map(Core::name).anyMatch(name::equals) ? image.name() : name;
  }
}
