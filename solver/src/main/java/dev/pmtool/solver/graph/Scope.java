package dev.pmtool.solver.graph;

import static java.util.Objects.requireNonNull;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.layout.Role;
import dev.pmtool.model.rule.Amount;
import dev.pmtool.model.rule.Definition;
import dev.pmtool.model.rule.Name;
import dev.pmtool.model.rule.Reference;
import dev.pmtool.model.rule.References;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.Bytes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which definitions take effect, and looks names up among those. */
final class Scope {
  private final Regions regions;
  private final Statics statics;
  private final Log log;
  private final Map<String, Definition> live = new LinkedHashMap<>();
  private final Map<String, Diagnostic.Note> omitted = new LinkedHashMap<>();
  private final List<Definition> droppedAsEmpty = new ArrayList<>();

  Scope(List<Definition> definitions, Regions regions, Statics statics, Log log) {
    this.regions = regions;
    this.statics = statics;
    this.log = log;
    for (Definition definition : definitions) {
      admit(definition);
    }
    for (Region region : regions.all()) {
      String dynamic = regions.dynamicOf(region);
      if (dynamic != null) {
        Name name = new Name(dynamic, region.at());
        refuseIfReserved(name);
        live.putIfAbsent(dynamic, Definition.bare(name, new Name(region.name(), region.at())));
      }
    }
    boolean dropped = true;
    while (dropped) {
      dropped = dropEmptyDefinitions();
    }
  }

  Collection<Definition> definitions() {
    return live.values();
  }

  Definition definition(String name) {
    return requireNonNull(live.get(name), name);
  }

  Map<String, Diagnostic.Note> omitted() {
    return omitted;
  }

  /** Returns the definitions that were dropped because their members or size do not exist. */
  List<Definition> droppedAsEmpty() {
    return droppedAsEmpty;
  }

  boolean isLive(String name) {
    return live.containsKey(name);
  }

  boolean isDynamic(String name) {
    return regions.filledBy(name) != null;
  }

  /** Returns every name that an input defines, whether or not it takes effect. */
  Set<String> mentioned() {
    Set<String> names = new LinkedHashSet<>(live.keySet());
    names.addAll(omitted.keySet());
    names.addAll(statics.names());
    names.addAll(List.of(Partition.APP, Rule.START, Rule.END));
    return names;
  }

  /** Returns the items of a list that exist for a definition; of a {@code one_of}, the first. */
  List<String> existing(Definition from, @Nullable References list, Reach reach) {
    List<String> found = new ArrayList<>();
    for (Reference item : list == null ? List.<Reference>of() : list.items()) {
      String name = firstExisting(from, item, reach);
      if (name != null) {
        found.add(name);
      }
    }
    return found;
  }

  @Nullable String firstExisting(Definition from, Reference item, Reach reach) {
    String region = from.region().text();
    for (Name option : item.options()) {
      String name = regions.meaning(option.text(), region);
      Definition target = live.get(name);
      boolean exists =
          isEdge(name)
              ? reach == Reach.REGION_AND_EDGES
              : target != null
                  && (reach == Reach.ANYWHERE || target.region().text().equals(region));
      if (exists) {
        return name;
      }
    }
    return null;
  }

  /** Returns the partition whose size a definition shares, if any. */
  @Nullable String sizeSource(Definition definition) {
    List<String> names = existing(definition, definition.shareSize(), Reach.ANYWHERE);
    return names.isEmpty() ? null : names.get(0);
  }

  /** Returns the container that a definition's {@code inside} puts it in, if any. */
  @Nullable String host(Definition definition) {
    for (String name : existing(definition, definition.inside(), Reach.REGION)) {
      if (definition(name).span() != null) {
        return name;
      }
    }
    return null;
  }

  /** Returns the first static partition that a list names. */
  Optional<Partition> firstStatic(References list) {
    for (Reference item : list.items()) {
      for (Name option : item.options()) {
        Partition partition = statics.named(option.text());
        if (partition != null) {
          return Optional.of(partition);
        }
      }
    }
    return Optional.empty();
  }

  private void admit(Definition written) {
    Definition definition = withDynamicName(written);
    Name name = definition.name();
    Name region = definition.region();
    Amount size = definition.size();
    if (statics.overrides(name.text())) {
      omit(definition, name.at(), "the static file names it, so its rules have no effect");
      warnIfOutgrown(statics.named(name.text()), size);
      warnIfRoleIsLost(statics.named(name.text()), definition);
      if (isDynamic(name.text())) {
        live.put(name.text(), definition.withoutRules());
      }
    } else if (regions.named(region.text()) == null) {
      log.report(regions.undefined(name.text(), region.text(), region.at()));
      omit(definition, region.at(), "there is no region `" + region.text() + "`");
    } else if (isDynamic(name.text()) && (definition.span() != null || isZero(size))) {
      refuse(definition, "is the dynamic partition, which can be neither empty nor a container");
    } else if (size != null && isZero(size)) {
      omit(definition, size.at(), "its size is 0");
    } else if (live.putIfAbsent(name.text(), definition) != null) {
      refuse(definition, "has rules both under that name and as `app`");
    } else {
      refuseIfReserved(name);
    }
  }

  /** Warns if a rule asks for more bytes than the static file gives its partition. */
  private void warnIfOutgrown(@Nullable Partition frozen, @Nullable Amount size) {
    if (frozen != null && size != null && size.bytes() > frozen.size()) {
      log.report(
          Diagnostic.warning(
                  Code.IGNORED,
                  size.at(),
                  "`"
                      + frozen.name()
                      + "` asks for "
                      + Bytes.amount(size.bytes())
                      + ", but keeps its static size of "
                      + Bytes.amount(frozen.size()))
              .note(frozen.at(), "the static file pins it at " + frozen.range()));
    }
  }

  /** The checks go by the role, so a static entry that lacks its rule's would be judged wrongly. */
  private void warnIfRoleIsLost(@Nullable Partition frozen, Definition definition) {
    Role.Kind role = definition.extras().role();
    if (frozen != null && role != null && role != frozen.extras().role()) {
      log.report(
          Diagnostic.warning(
                  Code.IGNORED,
                  definition.name().at(),
                  "the `role` of `"
                      + frozen.name()
                      + "` has no effect, since the partition is static")
              .note(frozen.at(), "add `role: " + role.keyword() + "` to this entry"));
    }
  }

  private void refuseIfReserved(Name name) {
    String text = name.text();
    boolean edge = isEdge(text);
    if (edge || Partition.isPaddingName(text)) {
      String reason =
          edge
              ? "`before` and `after` use it for the " + text + " of a region"
              : "pm gives such names to padding";
      log.error(Code.BAD_VALUE, name.at(), "a partition cannot be named `" + text + "`: " + reason);
    }
  }

  /** Gives rules for {@code app}, or for a dynamic partition, that partition's name and region. */
  private Definition withDynamicName(Definition definition) {
    String name = regions.meaning(definition.name().text(), definition.region().text());
    Region region = regions.filledBy(name);
    return region == null
        ? definition
        : definition.renamed(
            new Name(name, definition.name().at()),
            new Name(region.name(), definition.region().at()));
  }

  /** Drops empty containers and partitions with no size to share; tells whether there were any. */
  private boolean dropEmptyDefinitions() {
    Set<String> hosts = new HashSet<>();
    for (Definition definition : live.values()) {
      hosts.add(host(definition));
    }
    int before = live.size();
    for (Definition definition : List.copyOf(live.values())) {
      String name = definition.name().text();
      References span = definition.span();
      References share = definition.shareSize();
      if (span != null) {
        if (!hosts.contains(name) && existing(definition, span, Reach.REGION).isEmpty()) {
          omit(definition, span.at(), "none of its members exists in its region");
          droppedAsEmpty.add(definition);
        }
      } else if (share != null
          && !definition.statesSize()
          && !isDynamic(name)
          && sizeSource(definition) == null) {
        omit(
            definition, share.at(), "it has no `size`, and nothing that `share_size` names exists");
        droppedAsEmpty.add(definition);
        warnIfStatic(name, share);
      }
    }
    return live.size() < before;
  }

  private void warnIfStatic(String name, References share) {
    Partition frozen = firstStatic(share).orElse(null);
    if (frozen != null) {
      log.report(
          Diagnostic.warning(
                  Code.IGNORED,
                  share.at(),
                  "`"
                      + name
                      + "` is left out, because it shares the size of `"
                      + frozen.name()
                      + "`, which is static")
              .note(frozen.at(), "rules pass over static partitions")
              .hint("give `" + name + "` a `size`, or add it to the static file"));
    }
  }

  private void omit(Definition definition, Position at, String why) {
    live.remove(definition.name().text());
    omitted.put(definition.name().text(), new Diagnostic.Note(at, why));
  }

  private void refuse(Definition definition, String why) {
    log.error(Code.BAD_VALUE, definition.name().at(), "`" + definition.name().text() + "` " + why);
  }

  private static boolean isEdge(String name) {
    return name.equals(Rule.START) || name.equals(Rule.END);
  }

  private static boolean isZero(@Nullable Amount size) {
    return size != null && size.bytes() == 0;
  }

  /** Where a key looks for the names that it lists. */
  enum Reach {
    REGION,
    REGION_AND_EDGES,
    ANYWHERE
  }
}
