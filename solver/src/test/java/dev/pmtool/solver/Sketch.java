package dev.pmtool.solver;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pmtool.model.device.Boot;
import dev.pmtool.model.device.Device;
import dev.pmtool.model.device.Memory;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.Strategy;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.layout.Extras;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.rule.Amount;
import dev.pmtool.model.rule.Definition;
import dev.pmtool.model.rule.Fault;
import dev.pmtool.model.rule.Name;
import dev.pmtool.model.rule.Placement;
import dev.pmtool.model.rule.Problem;
import dev.pmtool.model.rule.Reference;
import dev.pmtool.model.rule.References;
import dev.pmtool.model.source.Position;
import dev.pmtool.solver.safe.SafeSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds a problem in code. Each rule gets the next line of an imaginary {@code pm.yml}. */
public final class Sketch {
  private final List<Region> regions = new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();
  private final List<Partition> statics = new ArrayList<>();
  private final Log log = new Log();
  private Boot boot = Boot.UNKNOWN;
  private boolean settingsOnNvs;
  private boolean safe;
  private int line;

  /** Starts with complex flash at address 0. */
  public static Sketch flash(long size) {
    return new Sketch().region(Region.FLASH, 0, size, Strategy.COMPLEX, null);
  }

  public Sketch region(String name, long base, long size, Strategy strategy, String dynamic) {
    regions.add(Region.of(name, base, size, Position.COMMAND_LINE).withStrategy(strategy, dynamic));
    return this;
  }

  public Sketch frozen(String name, String region, long address, long size, String... span) {
    Position at = new Position("pm_static.yml", statics.size() + 1, 1);
    statics.add(Partition.of(name, region, address, size, at).withSpan(List.of(span)));
    return this;
  }

  public Entry part(String name) {
    entries.add(new Entry(name));
    return entries.get(entries.size() - 1);
  }

  public Entry part(String name, long size) {
    Entry entry = part(name);
    entry.size = new Amount(size, next());
    return entry;
  }

  /** Changes what is known of a region's hardware. */
  public Sketch memory(String name, UnaryOperator<Memory> change) {
    regions.replaceAll(
        region ->
            region.name().equals(name) ? region.withMemory(change.apply(region.memory())) : region);
    return this;
  }

  public Sketch boot(Boot settings) {
    boot = settings;
    return this;
  }

  public Sketch settingsOnNvs(boolean known) {
    settingsOnNvs = known;
    return this;
  }

  /** Makes later solves safe ones. */
  public Sketch safely() {
    safe = true;
    return this;
  }

  public Problem problem() {
    return new Problem(
        new Device(regions, boot, settingsOnNvs),
        entries.stream().map(Entry::definition).toList(),
        statics);
  }

  public Solution solve() {
    return safe ? SafeSolver.solve(problem(), log) : Solver.solve(problem(), log);
  }

  /** Solves, and returns a region's partitions but containers as {@code name@address+size}. */
  public String map(String region) {
    return solve().layout().partitions().stream()
        .filter(partition -> partition.region().equals(region) && !partition.isContainer())
        .map(partition -> partition.name() + "@" + partition.address() + "+" + partition.size())
        .collect(Collectors.joining(" "));
  }

  public String map() {
    return map(Region.FLASH);
  }

  /** Solves, and returns the names in flash from the lowest, without containers and padding. */
  public String order() {
    return map().replaceAll("EMPTY_\\S+ ?|@\\S+", "").strip();
  }

  /** Returns the errors of a problem that must be refused. */
  public List<Diagnostic> errors() {
    return assertThrows(Refusal.class, this::solve).diagnostics().stream()
        .filter(diagnostic -> diagnostic.severity() == Severity.ERROR)
        .toList();
  }

  /** Solves, and returns the warnings' headlines. */
  public List<String> warnings() {
    solve();
    return log.diagnostics().stream().map(Diagnostic::message).toList();
  }

  public Log log() {
    return log;
  }

  private Position next() {
    return new Position("pm.yml", ++line, 1);
  }

  /** Takes names, and {@code a|b} for a {@code one_of}. */
  private References references(String... items) {
    Position at = next();
    List<Reference> list = new ArrayList<>();
    for (String item : items) {
      List<Name> options = Stream.of(item.split("\\|")).map(name -> new Name(name, at)).toList();
      list.add(new Reference(options, options.size() > 1, at));
    }
    return new References(list, at);
  }

  /** One definition. */
  public final class Entry {
    private final Name name;
    private final List<Placement> placement = new ArrayList<>();
    private String region;
    private Amount size;
    private Amount address;
    private References span;
    private References inside;
    private References shareSize;
    private List<Name> shares = List.of();
    private final List<Fault> faults = new ArrayList<>();

    private Entry(String name) {
      this.name = new Name(name, next());
      region = Definition.defaultRegion(name);
    }

    public Entry before(String... names) {
      placement.add(new Placement.Anchor(Placement.Side.BEFORE, references(names)));
      return this;
    }

    public Entry after(String... names) {
      placement.add(new Placement.Anchor(Placement.Side.AFTER, references(names)));
      return this;
    }

    public Entry align(Placement.Edge edge, long bytes) {
      placement.add(new Placement.Align(edge, bytes, next()));
      return this;
    }

    public Entry in(String regionName) {
      region = regionName;
      return this;
    }

    public Entry at(long pinned) {
      address = new Amount(pinned, next());
      return this;
    }

    public Entry span(String... names) {
      span = references(names);
      return this;
    }

    public Entry inside(String... names) {
      inside = references(names);
      return this;
    }

    public Entry shareSize(String... names) {
      shareSize = references(names);
      return this;
    }

    public Entry subPartitions(String... suffixes) {
      shares = Stream.of(suffixes).map(suffix -> new Name(suffix, name.at())).toList();
      return this;
    }

    public Entry unreadable(Fault.Subject subject) {
      faults.add(
          new Fault(
              subject,
              Diagnostic.error(Code.BAD_VALUE, next(), "bad " + subject + " of " + name.text())));
      return this;
    }

    private Definition definition() {
      return new Definition(
          name,
          new Name(region, name.at()),
          size,
          address,
          placement,
          List.of(),
          span,
          inside,
          shareSize,
          shares,
          Extras.NONE,
          faults);
    }
  }
}
