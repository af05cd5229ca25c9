package dev.pmtool.solver.safe.model;

import dev.pmtool.analysis.check.Mcuboot;
import dev.pmtool.analysis.check.Stretch;
import dev.pmtool.model.device.Boot;
import dev.pmtool.model.device.Sectors;
import dev.pmtool.model.device.SwapMode;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Words;
import dev.pmtool.solver.constraint.Extent;
import dev.pmtool.solver.constraint.MostSectors;
import dev.pmtool.solver.constraint.OnceFixed;
import dev.pmtool.solver.constraint.Within;
import dev.pmtool.solver.graph.Area;
import dev.pmtool.solver.graph.Saturating;
import dev.pmtool.solver.safe.plan.OuterPartition;
import dev.pmtool.solver.safe.plan.Plan;
import dev.pmtool.solver.safe.plan.PlannedPair;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** What MCUboot demands of its slots, and the room that they leave for an update. */
final class SlotConstraints {
  private final Plan plan;
  private final Boot boot;
  private final Variables variables;
  private final Model model;
  private final Requirements requirements;
  private final Map<String, RegionModel> regions = new HashMap<>();

  SlotConstraints(
      Plan plan, List<RegionModel> regions, Variables variables, Requirements requirements) {
    this.plan = plan;
    this.boot = plan.draft().device().boot();
    this.variables = variables;
    this.model = variables.model();
    this.requirements = requirements;
    for (RegionModel region : regions) {
      this.regions.put(region.name(), region);
    }
  }

  /** Posts the constraints, and returns the room. */
  IntVar post() {
    for (RegionModel region : regions.values()) {
      for (OuterPartition outer : region.outerPartitions()) {
        if (outer.role().pair() != null && !outer.isStatic() && outer.role().is(Role.Kind.SLOT)) {
          staysWithinTheSectorLimit(outer);
          hasRoomBesideTheTrailer(outer);
        }
      }
    }
    OuterPartition application = plan.application();
    IntVar room =
        application == null || application.isStatic()
            ? model.intVar(0)
            : variables.of(application.name()).size();
    PlannedPair main = plan.mainPair();
    for (PlannedPair pair : plan.pairs()) {
      IntVar ofPair =
          pair.primary().isStatic() && pair.secondary().isStatic()
              ? model.intVar(0)
              : theModeAccepts(pair);
      if (main != null && main.primary().name().equals(pair.primary().name())) {
        room = ofPair;
      }
    }
    return room;
  }

  private void staysWithinTheSectorLimit(OuterPartition slot) {
    long limit = boot.maxSectors();
    if (limit > 0
        && limit < Integer.MAX_VALUE
        && (boot.mode() == null || boot.mode().copies())
        && requirements.has(
            Requirement.Kind.SECTOR_LIMIT,
            slot.name(),
            Position.COMMAND_LINE,
            "MCUboot takes slots of at most " + Words.count(limit, "sector"))) {
      Sectors sectors = regionOf(slot).plan().sectors();
      Extent extent = variables.of(slot.name());
      new MostSectors(extent, sectors, limit).post();

      variables.require(
          extent.size(),
          "<=",
          variables.sizes().down(Saturating.multiply(sectors.largestSize(), limit)));
    }
  }

  private void hasRoomBesideTheTrailer(OuterPartition slot) {
    SwapMode mode = Mcuboot.statedMode(plan.draft()).orElse(SwapMode.OVERWRITE);
    variables.require(
        variables.of(slot.name()).size(), ">", variables.sizes().down(trailer(slot, mode)));
  }

  /** Returns the room in a pair. */
  private IntVar theModeAccepts(PlannedPair pair) {
    IntVar primary = variables.of(pair.primary().name()).size();
    IntVar secondary = variables.of(pair.secondary().name()).size();
    SwapMode mode = pair.mode();
    if (mode == SwapMode.XIP
        || !requirements.has(
            Requirement.Kind.SWAP_MODE,
            pair.primary().name(),
            pair.secondary().partition().at(),
            demandOf(pair))) {
      return smaller(primary, secondary);
    }
    theCheckAccepts(pair);
    if (mode == SwapMode.SCRATCH || mode == SwapMode.OVERWRITE) {
      variables.require(secondary, boot.compressed() ? "<=" : "=", primary);
      return secondary;
    }
    IntVar sector = sectorsAreAlike(pair);
    // With no mode known, sizes that the rules give may suit either `move` or `offset`.
    boolean either = mode == null && !pair.shared();
    isNoLarger(primary, secondary, either || mode == SwapMode.MOVE ? sector : null);
    isNoLarger(secondary, primary, either || mode == SwapMode.OFFSET ? sector : null);
    IntVar room =
        mode == SwapMode.OFFSET
            ? smaller(primary, less(secondary, sector))
            : smaller(less(primary, sector), secondary);
    // The trailer takes whole sectors, and the image at least one more.
    variables.require(
        less(room, sector),
        ">=",
        variables
            .sizes()
            .up(trailer(pair.primary(), Objects.requireNonNullElse(mode, SwapMode.MOVE))));
    return room;
  }

  /** Returns the size that every sector of both slots has. */
  private IntVar sectorsAreAlike(PlannedPair pair) {
    Set<Integer> sizes = new TreeSet<>();
    for (Sectors.Run run : regionOf(pair.primary()).plan().sectors().runs()) {
      sizes.add(variables.sizes().up(run.size()));
    }
    IntVar sector = model.intVar("sector", Collections.min(sizes), Collections.max(sizes), true);
    for (OuterPartition slot : List.of(pair.primary(), pair.secondary())) {
      RegionModel region = regionOf(slot);
      List<Area> areas =
          slot.isStatic()
              ? List.of(new Area(slot.partition().address(), slot.partition().end()))
              : region.free();
      new Within(
              variables.of(slot.name()),
              FreeSpace.alikeSectors(region.plan().sectors(), areas),
              region.plan().sectors(),
              sector)
          .post();
    }
    return sector;
  }

  /** One slot is no larger than the other, but for the spare sector that it may have. */
  private void isNoLarger(IntVar size, IntVar other, @Nullable IntVar spareSector) {
    variables.require(spareSector == null ? size : less(size, spareSector), "<=", other);
  }

  /**
   * Once both slots have a place, asks the same arithmetic as {@code pm check} whether they work.
   */
  private void theCheckAccepts(PlannedPair pair) {
    List<Extent> slots =
        List.of(variables.of(pair.primary().name()), variables.of(pair.secondary().name()));
    new OnceFixed(
            model.intVar(1),
            slots,
            () -> {
              Stretch primary = stretchOf(pair.primary());
              Stretch secondary = stretchOf(pair.secondary());
              SwapMode open = secondary.size() > primary.size() ? SwapMode.OFFSET : SwapMode.MOVE;
              SwapMode mode = Objects.requireNonNullElse(pair.mode(), open);
              long recorded =
                  Mcuboot.recordedSectors(boot, Math.max(primary.count(), secondary.count()));
              boolean works =
                  Mcuboot.accepts(mode, boot.compressed(), primary, secondary)
                      && Mcuboot.largestImage(
                              mode,
                              secondary,
                              primary,
                              secondary,
                              recorded,
                              writeSize(pair.primary()))
                          > 0;
              return works ? 1 : 0;
            })
        .post();
  }

  private Stretch stretchOf(OuterPartition slot) {
    Extent extent = variables.of(slot.name());
    return new Stretch(regionOf(slot).plan().sectors(), extent.startAddress(), extent.endAddress());
  }

  /** Returns the least that MCUboot keeps free at the end of a slot. */
  private long trailer(OuterPartition primary, SwapMode mode) {
    return Mcuboot.trailer(mode, Mcuboot.recordedSectors(boot, 1), writeSize(primary));
  }

  private long writeSize(OuterPartition slot) {
    return Mcuboot.writeSize(regionOf(slot).plan().region().memory());
  }

  private static String demandOf(PlannedPair pair) {
    String slots = "`" + pair.primary().name() + "` and `" + pair.secondary().name() + "`";
    SwapMode mode = pair.mode();
    if (mode == null) {
      return "with no `--swap`, "
          + slots
          + " need sectors of one size, and "
          + (pair.shared() ? "equally many" : "one more in either at most");
    }
    return "swap mode `"
        + mode.keyword()
        + "` needs "
        + slots
        + switch (mode) {
          case MOVE -> " to have sectors of one size: equally many, or one more in the first";
          case OFFSET -> " to have sectors of one size: equally many, or one more in the second";
          default -> " to be equally large, with sectors that line up";
        };
  }

  private IntVar less(IntVar size, IntVar sector) {
    IntVar rest = variables.size("rest");
    model.post(model.arithm(rest, "+", sector, "=", size));
    return rest;
  }

  private IntVar smaller(IntVar a, IntVar b) {
    IntVar least = variables.size("room");
    model.post(model.min(least, a, b));
    return least;
  }

  private RegionModel regionOf(OuterPartition outer) {
    return Objects.requireNonNull(regions.get(outer.partition().region()));
  }
}
