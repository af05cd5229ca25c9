package dev.pmtool.solver.graph;

import static java.util.Objects.requireNonNull;

import dev.pmtool.model.device.Strategy;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.rule.Definition;
import dev.pmtool.model.rule.Fault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reports the keys that could not be read. One that would have had no effect is only a warning,
 * since Nordic's tool never looks at it, and gives a valid layout.
 */
record UnreadableKeys(Scope scope, Regions regions, Log log) {
  /**
   * Checks the definitions as written.
   *
   * @throws Refusal if a fault matters, since later checks would only report what follows from it
   */
  void run(List<Definition> definitions) {
    boolean matters = false;
    for (Definition definition : definitions) {
      for (Fault fault : definition.faults()) {
        String excuse = excuse(definition, fault.subject());
        log.report(
            excuse == null
                ? fault.error()
                : fault.error().as(Severity.WARNING).note("it makes no difference: " + excuse));
        matters |= excuse == null;
      }
    }
    if (matters) {
      log.stopOnErrors();
    }
  }

  private @Nullable String excuse(Definition written, Fault.Subject subject) {
    if (subject == Fault.Subject.REGION) {
      return null;
    }
    String name = regions.meaning(written.name().text(), written.region().text());
    Diagnostic.Note omission = scope.omitted().get(name);
    if (omission != null) {
      return omission.message();
    }
    if (!scope.isLive(name)) {
      return null;
    }
    Definition definition = scope.definition(name);
    boolean complex =
        requireNonNull(regions.named(definition.region().text())).strategy() == Strategy.COMPLEX;
    String container = definition.span() != null ? "a container reaches across its members" : null;
    String source = scope.sizeSource(definition);
    return switch (subject) {
      case SIZE -> source != null ? "the size is that of `" + source + "`" : container;
      case ADDRESS -> complex ? "`address` has no effect in a complex region" : container;
      case PLACEMENT ->
          complex
              ? null
              : "`" + definition.region().text() + "` is packed in the order of definition";
      case REGION, OTHER -> null;
    };
  }
}
