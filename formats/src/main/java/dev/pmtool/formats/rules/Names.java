package dev.pmtool.formats.rules;

import dev.pmtool.formats.yaml.Mapping;
import dev.pmtool.formats.yaml.Node;
import dev.pmtool.formats.yaml.Scalar;
import dev.pmtool.formats.yaml.Sequence;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.rule.Name;
import dev.pmtool.model.rule.Reference;
import dev.pmtool.model.rule.References;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.text.CNames;
import java.util.ArrayList;
import java.util.List;

/** Reads the names that rules define and refer to. */
final class Names {
  private static final String ONE_OF = "one_of";

  private Names() {}

  /** Returns a partition's name, or refuses one that the outputs could not use. */
  static Name ofPartition(String text, Position at) {
    return word(new Scalar(text, false, at), "partition name");
  }

  /** Reads a name or a list of names, each of which will be part of a C macro's. */
  static List<Name> words(Node node, String kind) {
    List<Name> names = new ArrayList<>();
    for (Node item : node.asList()) {
      names.add(word(item, kind));
    }
    return names;
  }

  /** Reads the value of a key such as {@code before} or {@code span}. */
  static References references(Mapping.Entry entry, Name owner, Log log) {
    String what = "each item of `" + entry.key() + "` of `" + owner.text() + "`";
    List<Reference> items = new ArrayList<>();
    for (Node item : entry.value().asList()) {
      items.add(
          item instanceof Mapping choice
              ? new Reference(options(choice, what), true, choice.at())
              : Reference.to(new Name(item.asText(what), item.at())));
    }
    for (Reference item : items) {
      for (Name option : item.options()) {
        warnUnlessPossible(option, log);
      }
    }
    return new References(items, entry.at());
  }

  /** A name that does not exist is passed over, which would hide a missing comma or bracket. */
  private static void warnUnlessPossible(Name name, Log log) {
    if (!CNames.isWord(name.text())) {
      String message = "no partition can be named `" + name.text() + "`, so it is passed over";
      log.report(
          Diagnostic.warning(Code.IGNORED, name.at(), message)
              .hint("write several names as `[first, second]`"));
    }
  }

  private static List<Name> options(Mapping choice, String what) {
    for (Mapping.Entry entry : choice.entries()) {
      if (!entry.key().equals(ONE_OF)) {
        String message =
            what + " must be a name or `one_of`, but has the key `" + entry.key() + "`";
        throw new Refusal(
            Diagnostic.error(Code.BAD_VALUE, entry.at(), message)
                .suggesting(entry.key(), List.of(ONE_OF)));
      }
    }
    List<Name> options = new ArrayList<>();
    for (Node option : choice.get(ONE_OF).orElse(new Sequence(List.of(), choice.at())).asList()) {
      if (option instanceof Mapping nested) {
        options.addAll(options(nested, what));
      } else {
        options.add(new Name(option.asText("each item of `one_of`"), option.at()));
      }
    }
    if (options.isEmpty()) {
      throw new Refusal(Code.MISSING, choice.at(), "`one_of` needs at least one name");
    }
    return options;
  }

  private static Name word(Node node, String kind) {
    String text = node.asText("the " + kind);
    if (!CNames.isWord(text)) {
      String message = "the " + kind + " " + node.describe() + " cannot be used in a C macro";
      throw new Refusal(
          Diagnostic.error(Code.BAD_VALUE, node.at(), message)
              .hint("use only ASCII letters, digits and `_`"));
    }
    return new Name(text, node.at());
  }
}
