package dev.pmtool.formats.dts.binding;

import dev.pmtool.formats.dts.syntax.Faults;
import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.yaml.Mapping;
import dev.pmtool.formats.yaml.Node;
import dev.pmtool.formats.yaml.Scalar;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The bindings that one tree needs, found by compatible and bus. */
public final class Bindings {
  private final boolean given;
  private final Map<List<String>, Binding> byIdentity = new HashMap<>();

  private Bindings(boolean given) {
    this.given = given;
  }

  /**
   * Reads the bindings for some compatibles, and what they include. No other file is parsed.
   *
   * @throws Refusal if one of those is malformed, or two are for the same compatible and bus
   */
  public static Bindings load(
      List<Path> folders, Set<String> compatibles, InputFiles inputs, Log log) {
    Bindings bindings = new Bindings(!folders.isEmpty());
    if (folders.isEmpty()) {
      return bindings;
    }
    BindingFiles files = new BindingFiles(folders, inputs);
    Includes includes = new Includes(files);
    Faults faults = new Faults(log);
    for (Path file : files.candidatesFor(compatibles, faults)) {
      try {
        Node own =
            includes.parse(file) instanceof Mapping keys
                ? keys.get("compatible").orElse(null)
                : null;
        if (own instanceof Scalar compatible && compatibles.contains(compatible.text())) {
          bindings.add(
              compatible.text(), BindingReader.read(includes.resolve(file, own.at()), own.at()));
        }
      } catch (Refusal refusal) {
        faults.report(refusal);
      }
    }
    faults.stopOnErrors();
    return bindings;
  }

  /** Tells whether there was a folder to look in. */
  public boolean areGiven() {
    return given;
  }

  /** Returns the binding for a compatible on a bus, which is empty for no bus; or null. */
  public @Nullable Binding find(String compatible, String bus) {
    return byIdentity.get(List.of(compatible, bus));
  }

  private void add(String compatible, Binding binding) {
    Binding other = byIdentity.putIfAbsent(List.of(compatible, binding.onBus()), binding);
    if (other != null) {
      String bus = binding.onBus().isEmpty() ? "" : " on the bus `" + binding.onBus() + "`";
      throw new Refusal(
          Diagnostic.error(
                  Code.DUPLICATE, binding.at(), "a second binding for `" + compatible + "`" + bus)
              .note(other.at(), "this is the first"));
    }
  }
}
