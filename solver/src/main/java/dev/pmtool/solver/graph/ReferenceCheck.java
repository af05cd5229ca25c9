package dev.pmtool.solver.graph;

import static java.util.Objects.requireNonNull;

import dev.pmtool.model.device.Region;
import dev.pmtool.model.device.Strategy;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Spelling;
import dev.pmtool.model.rule.Definition;
import dev.pmtool.model.rule.Name;
import dev.pmtool.model.rule.Placement;
import dev.pmtool.model.rule.Reference;
import dev.pmtool.model.rule.References;
import dev.pmtool.model.text.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reports names that no partition has. Most are no mistake, since rule files also name images that
 * a build may leave out.
 */
final class ReferenceCheck {
  private final Scope scope;
  private final Log log;
  private final Set<String> mentioned;
  private final Set<String> shares = new HashSet<>();
  private final Map<String, Optional<String>> slips = new HashMap<>();

  private ReferenceCheck(Scope scope, Log log) {
    this.scope = scope;
    this.log = log;
    this.mentioned = scope.mentioned();
    for (Definition definition : scope.definitions()) {
      for (Name suffix : definition.subPartitions()) {
        shares.add(definition.name().text() + "_" + suffix.text());
      }
    }
  }

  /** Checks the definitions in use, and those that a misspelt name may have left empty. */
  static void run(Scope scope, Regions regions, Log log) {
    ReferenceCheck check = new ReferenceCheck(scope, log);
    for (Definition definition : scope.droppedAsEmpty()) {
      check.check(definition, definition.span(), Scope.Reach.REGION);
      check.check(definition, definition.shareSize(), Scope.Reach.ANYWHERE);
    }
    for (Definition definition : scope.definitions()) {
      check.check(definition, requireNonNull(regions.named(definition.region().text())));
    }
  }

  private void check(Definition definition, Region region) {
    check(definition, definition.span(), Scope.Reach.REGION);
    check(definition, definition.inside(), Scope.Reach.REGION);
    check(definition, definition.shareSize(), Scope.Reach.ANYWHERE);
    for (Placement key : definition.placement()) {
      if (key instanceof Placement.Anchor anchor && region.strategy() == Strategy.COMPLEX) {
        check(definition, anchor.candidates(), Scope.Reach.REGION_AND_EDGES);
      }
    }
    References inside = definition.inside();
    List<String> named = scope.existing(definition, inside, Scope.Reach.REGION);
    if (inside != null && !named.isEmpty() && scope.host(definition) == null) {
      Name plain = scope.definition(named.get(0)).name();
      log.report(
          Diagnostic.error(
                  Code.BAD_VALUE,
                  inside.at(),
                  "`"
                      + definition.name().text()
                      + "` cannot be inside `"
                      + plain.text()
                      + "`, which is not a container")
              .note(plain.at(), "`" + plain.text() + "` has no `span`"));
    }
  }

  private void check(Definition from, @Nullable References list, Scope.Reach reach) {
    for (Reference item : list == null ? List.<Reference>of() : list.items()) {
      if (item.oneOf()
          && scope.firstExisting(from, item, reach) == null
          && !isExcused(item, reach)) {
        log.report(findsNothing(from, item));
      } else {
        for (Name option : item.options()) {
          checkSpelling(from, option);
        }
      }
    }
  }

  /** Tells whether a {@code one_of} may find nothing, as it names something static or dropped. */
  private boolean isExcused(Reference item, Scope.Reach reach) {
    for (Name option : item.options()) {
      if (reach == Scope.Reach.ANYWHERE && mentioned.contains(option.text())) {
        return true;
      }
    }
    return scope.firstStatic(new References(List.of(item), item.at())).isPresent();
  }

  private Diagnostic findsNothing(Definition from, Reference item) {
    List<String> names = item.options().stream().map(Name::text).toList();
    Diagnostic error =
        Diagnostic.error(
            Code.UNDEFINED,
            item.at(),
            "`one_of` in `"
                + from.name().text()
                + "` needs one of "
                + Words.listed(names)
                + ", but none exists in `"
                + from.region().text()
                + "`");
    for (String name : names) {
      Diagnostic.Note why = scope.omitted().get(name);
      if (why != null) {
        error = error.note(why.at(), "`" + name + "` is left out: " + why.message());
      } else if (!mentioned.contains(name)) {
        error = error.suggesting(name, mentioned);
      }
    }
    return error;
  }

  private void checkSpelling(Definition from, Name option) {
    String name = option.text();
    if (shares.contains(name)) {
      log.warning(
          Code.IGNORED,
          option.at(),
          "`" + name + "` is passed over: rules cannot refer to one of `sub_partitions`");
    } else if (!mentioned.contains(name)) {
      if (!slips.containsKey(name)) {
        slips.put(name, Spelling.slipFrom(name, mentioned));
      }
      Optional<String> meant = requireNonNull(slips.get(name));
      if (meant.isPresent() && !meant.get().equals(from.name().text())) {
        log.report(
            Diagnostic.warning(
                    Code.UNDEFINED,
                    option.at(),
                    "there is no partition `" + name + "`, so it is passed over")
                .hint("did you mean `" + meant.get() + "`?"));
      }
    }
  }
}
