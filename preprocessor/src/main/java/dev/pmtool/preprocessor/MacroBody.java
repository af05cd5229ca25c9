package dev.pmtool.preprocessor;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Refusal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What follows a macro's name in its definition.
 *
 * @param parameters each one's index by its name; the last takes the rest if it is variadic
 */
record MacroBody(
    boolean functionLike, Map<String, Integer> parameters, boolean variadic, List<Token> tokens) {

  static MacroBody parse(Token name, List<Token> line) {
    if (line.isEmpty() || !line.get(0).is("(") || line.get(0).gap() != Token.Gap.NONE) {
      return new MacroBody(false, Map.of(), false, checkPastes(name, line));
    }
    Map<String, Integer> parameters = new HashMap<>();
    boolean variadic = false;
    int i = 1;
    boolean more = !tokenAt(line, i).is(")");
    while (more) {
      Token parameter = tokenAt(line, i);
      boolean named = parameter.kind() == Token.Kind.NAME;
      i += named ? 1 : 0;
      variadic = tokenAt(line, i).is("...");
      i += variadic ? 1 : 0;
      more = !variadic && tokenAt(line, i).is(",");
      if (!(named || variadic) || !(more || tokenAt(line, i).is(")"))) {
        throw new Refusal(
            Code.SYNTAX, name.at(), "the parameters of macro " + name.quoted() + " are malformed");
      }
      if (parameters.put(named ? parameter.text() : "__VA_ARGS__", parameters.size()) != null) {
        throw new Refusal(
            Code.DUPLICATE,
            parameter.at(),
            "macro " + name.quoted() + " has two parameters named " + parameter.quoted());
      }
      i += more ? 1 : 0;
    }
    List<Token> replacement = checkPastes(name, line.subList(i + 1, line.size()));
    return new MacroBody(true, parameters, variadic, replacement);
  }

  /** Returns tokens that neither start nor end with {@code ##}, and refuses others. */
  static List<Token> checkPastes(Token name, List<Token> tokens) {
    if (!tokens.isEmpty() && (tokens.get(0).is("##") || tokens.get(tokens.size() - 1).is("##"))) {
      throw new Refusal(
          Code.SYNTAX, name.at(), "`##` needs a token on each side in macro " + name.quoted());
    }
    return tokens;
  }

  /** Returns the token at an index, or past the end {@link Token#END}. */
  static Token tokenAt(List<Token> tokens, int index) {
    return index < tokens.size() ? tokens.get(index) : Token.END;
  }

  /** Returns the index of the parameter that a token names, or -1. */
  int parameterIndex(Token token) {
    return parameters.getOrDefault(token.text(), -1);
  }

  boolean isSameAs(MacroBody other) {
    boolean same =
        functionLike == other.functionLike
            && variadic == other.variadic
            && parameters.equals(other.parameters)
            && tokens.size() == other.tokens.size();
    for (int i = 0; same && i < tokens.size(); i++) {
      Token theirs = other.tokens.get(i);
      same = tokens.get(i).is(theirs.text()) && (i == 0 || tokens.get(i).gap() == theirs.gap());
    }
    return same;
  }
}
