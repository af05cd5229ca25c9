package dev.pmtool.formats.zephyr;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.layout.DevicetreeParams;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.text.Bytes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Finds where the images of one core disagree. Each has its own overlays, so nothing in the build
 * keeps a bootloader from looking for a slot where the application does not put it.
 */
final class ImageAgreement {
  private static final String LOAD_OFFSET = "CONFIG_FLASH_LOAD_OFFSET";
  private static final String HINT =
      "give every image of a core the same partitions, in one overlay that all of them use";

  private ImageAgreement() {}

  /** Reports each partition that two images have in different places, or that just one has. */
  static void compareTables(Image first, Layout mine, Image second, Layout theirs, Log log) {
    List<Partition> unmatched = new ArrayList<>(inFlash(theirs));
    List<Partition> onlyMine = new ArrayList<>();
    for (Partition partition : inFlash(mine)) {
      Optional<Partition> other =
          unmatched.stream().filter(candidate -> shareAName(partition, candidate)).findFirst();
      other.ifPresentOrElse(unmatched::remove, () -> onlyMine.add(partition));
      if (other.isPresent() && !place(partition, mine).equals(place(other.get(), theirs))) {
        log.report(
            Diagnostic.error(
                    Code.CONFLICT,
                    partition.at(),
                    "the images `%s` and `%s` disagree on `%s`"
                        .formatted(first.name(), second.name(), partition.name()))
                .note("`" + first.name() + "` has it at " + place(partition, mine))
                .note(
                    other.get().at(),
                    "`" + second.name() + "` has it at " + place(other.get(), theirs))
                .hint(HINT));
      }
    }
    onlyMine.forEach(partition -> log.report(onlyIn(first, partition, second, unmatched)));
    unmatched.forEach(partition -> log.report(onlyIn(second, partition, first, onlyMine)));
  }

  /**
   * Reports a partition that one image lacks. That is an error only if this image has another
   * partition on its bytes, or is MCUboot and lacks a slot.
   */
  private static Diagnostic onlyIn(
      Image owner, Partition partition, Image other, List<Partition> othersOwn) {
    Diagnostic finding =
        Diagnostic.warning(
                Code.CONFLICT,
                partition.at(),
                "the image `%s` has `%s` at %s, and `%s` lacks it"
                    .formatted(owner.name(), partition.name(), partition.range(), other.name()))
            .hint(HINT);
    for (Partition rival : othersOwn) {
      if (rival.overlap(partition) > 0) {
        return finding
            .as(Severity.ERROR)
            .note(
                rival.at(),
                "`" + other.name() + "` has `" + rival.name() + "` at " + rival.range());
      }
    }
    return partition.role().is(Role.Kind.SLOT) && other.isMcuboot()
        ? finding.as(Severity.ERROR)
        : finding;
  }

  /**
   * Leaves out RAM, which a secure and a non-secure image divide differently, and the simulated
   * flash through which only MCUboot passes the network core's update.
   */
  private static List<Partition> inFlash(Layout layout) {
    return layout.partitions().stream()
        .filter(partition -> layout.regionOf(partition).memory().isFlash())
        .filter(partition -> !partition.region().startsWith("flash_sim"))
        .toList();
  }

  private static boolean shareAName(Partition a, Partition b) {
    return a.name().equals(b.name())
        || !Collections.disjoint(DevicetreeParams.nodeLabels(a), DevicetreeParams.nodeLabels(b));
  }

  /** Gives offsets, since a secure and a non-secure image may see one memory at two addresses. */
  private static String place(Partition partition, Layout layout) {
    long offset = offsetOf(partition, layout);
    return Bytes.range(offset, offset + partition.size()) + " of `" + partition.region() + "`";
  }

  /** Tells whether an image links where {@code zephyr,code-partition} says, as far as is known. */
  static boolean linksAt(Image image, Partition code, Layout layout) {
    DotConfig config = image.config();
    long offset = offsetOf(code, layout);
    return config.isOn("CONFIG_USE_DT_CODE_PARTITION")
        || config.text("CONFIG_XIP").equals("n")
        || config.number(LOAD_OFFSET).orElse(offset) == offset;
  }

  static Diagnostic linkedElsewhere(Image image, Partition code, Layout layout) {
    String offset = Bytes.hex(image.config().number(LOAD_OFFSET).orElseThrow());
    return Diagnostic.error(
            Code.CONFLICT,
            image.config().at(LOAD_OFFSET),
            "the image `%s` links at the offset %s, and not in `%s`"
                .formatted(image.name(), offset, code.name()))
        .note(code.at(), "`" + code.name() + "` is " + place(code, layout))
        .hint("set CONFIG_USE_DT_CODE_PARTITION=y for this image");
  }

  private static long offsetOf(Partition partition, Layout layout) {
    return partition.address() - layout.regionOf(partition).base();
  }
}
