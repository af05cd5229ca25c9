package dev.pmtool.formats.dts.syntax;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import java.util.List;

/** Parses the statements of a source. It stops at the first syntax error. */
final class Parser {
  private static final String DELETE_NODE = "/delete-node/";
  private static final String OMIT = "/omit-if-no-ref/";

  private final Scanner scanner;
  private final ValueParser values;
  private final TreeBuilder tree;

  Parser(Scanner scanner, Position file, boolean unfinished, Faults faults) {
    this.scanner = scanner;
    this.values = new ValueParser(scanner, faults);
    this.tree = new TreeBuilder(!declaresWholeTree(scanner), unfinished, file, faults);
  }

  Devicetree tree(SourceText source) {
    while (!scanner.atEnd()) {
      topLevelStatement();
      scanner.expect(";");
    }
    return tree.finish(source);
  }

  private static boolean declaresWholeTree(Scanner scanner) {
    boolean whole = false;
    while (scanner.accept("/dts-v1/")) {
      scanner.expect(";");
      whole = true;
    }
    if (scanner.accept("/plugin/")) {
      scanner.expect(";");
      return false;
    }
    return whole;
  }

  private void topLevelStatement() {
    List<String> labels = values.labels();
    Position at = scanner.position();
    if (scanner.accept("/memreserve/")) {
      values.skipNumber();
      values.skipNumber();
    } else if (scanner.accept(DELETE_NODE)) {
      tree.delete(tree.existing(scanner.reference()), at);
    } else if (scanner.accept(OMIT)) {
      tree.omitUnlessReferenced(tree.existing(scanner.reference()));
    } else if (scanner.isAt("/dts-v1/")) {
      throw new Refusal(Code.SYNTAX, at, "`/dts-v1/;` must come before everything else");
    } else if (scanner.isAt("&")) {
      block(tree.open(scanner.reference()), labels);
    } else if (scanner.accept("/")) {
      block(tree.root(), labels);
    } else {
      throw scanner.unexpected("`/ {` or `&label {`");
    }
  }

  private void block(DtNode node, List<String> labels) {
    tree.label(node, labels);
    Position opened = scanner.position();
    scanner.expect("{");
    while (!scanner.accept("}")) {
      if (scanner.atEnd()) {
        throw new Refusal(
            Code.SYNTAX, opened, "the `{` of " + node.describe() + " is never closed");
      }
      statement(node);
      scanner.expect(";");
    }
  }

  private void statement(DtNode node) {
    List<String> labels = values.labels();
    boolean omittable = scanner.accept(OMIT);
    labels.addAll(values.labels());
    Position at = scanner.position();
    if (scanner.accept(DELETE_NODE)) {
      tree.deleteChild(node, name("the name of a child node"), at);
      return;
    }
    if (scanner.accept("/delete-property/")) {
      node.removeProperty(name("the name of a property"));
      return;
    }
    String name = name("a property, a node or `}`");
    if (omittable || scanner.isAt("{")) {
      if (name.indexOf('@') != name.lastIndexOf('@')) {
        throw new Refusal(Code.SYNTAX, at, "the node name `" + name + "` has more than one `@`");
      }
      DtNode child = tree.child(node, name, at);
      tree.omitUnlessReferenced(omittable ? child : null);
      block(child, labels);
    } else {
      node.put(new DtProperty(node, name, value(name, at), at));
    }
  }

  private PropertyValue value(String name, Position at) {
    if (scanner.isAt(":")) {
      throw new Refusal(
          Diagnostic.error(Code.SYNTAX, at, "`" + name + "` is not a valid label")
              .hint("a label has only letters, digits and `_`, and its colon follows at once"));
    }
    if (scanner.isAt("(")) {
      throw new Refusal(ExpressionParser.undefinedMacro(name, at));
    }
    if (name.indexOf('@') >= 0) {
      throw scanner.unexpected("`{` after the node name `" + name + "`");
    }
    values.count();
    return scanner.accept("=") ? values.value() : PropertyValue.NONE;
  }

  private String name(String expected) {
    String name = scanner.name();
    if (name.isEmpty()) {
      throw scanner.unexpected(expected);
    }
    return name;
  }
}
