package dev.pmtool.formats.yaml;

import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.model.text.Bytes;
import dev.pmtool.preprocessor.Preprocessed;
import java.util.Arrays;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Parses one YAML document. An empty one is a null {@link Scalar}. */
public final class Yaml {
  private static final int MAX_CHARACTERS = 4 << 20;

  /** Takes the place of a character that is harmless in a comment and refused in a value. */
  static final char UNREADABLE = '\uFFFD';

  private Yaml() {}

  /**
   * Parses a file as it stands.
   *
   * @param log gets a warning for each repeated key
   * @throws Refusal if it is not YAML, or is past a limit
   */
  public static Node parse(SourceFile file, Log log) {
    return parse(file, file.text(), new Locator.InFile(file), log);
  }

  /** Parses what a file expands to. Positions are those of the text that the user wrote. */
  public static Node parse(SourceFile file, Preprocessed expansion, Log log) {
    return parse(file, expansion.text(), new Locator.InExpansion(expansion), log);
  }

  private static Node parse(SourceFile file, String text, Locator locator, Log log) {
    if (text.length() > MAX_CHARACTERS) {
      throw new Refusal(
          Code.LIMIT,
          locator.at(1, 1),
          "the YAML text is longer than the limit of " + Bytes.human(MAX_CHARACTERS));
    }
    // With one buffer for the whole text, a long token is not copied over and over.
    LoadSettings settings =
        LoadSettings.builder()
            .setBufferSize(text.length() + 1)
            .setCodePointLimit(Integer.MAX_VALUE)
            .build();
    StreamReader reader = new StreamReader(settings, tidy(text, file.encodingGuessed()));
    try {
      return new Composer(new ParserImpl(settings, reader), locator, log).document();
    } catch (MarkedYamlEngineException e) {
      throw new Refusal(SyntaxErrors.explain(e, file, locator));
    } catch (YamlEngineException | IllegalArgumentException e) {
      // The library lets a few bad escapes and directives through as unmarked exceptions.
      throw new Refusal(
          Code.SYNTAX,
          locator.at(reader.getLine() + 1, reader.getColumn() + 1),
          "invalid YAML: " + e.getMessage());
    }
  }

  /** Hides from the library what it would refuse even in a comment or on a blank line. */
  private static String tidy(String text, boolean encodingGuessed) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      char c = chars[i];
      if (c >= ' ' && c <= '~') {
        continue;
      }
      if (c == '\t') {
        int end = i;
        while (end < chars.length && (chars[end] == '\t' || chars[end] == ' ')) {
          end++;
        }
        if (end == chars.length || chars[end] == '\n' || chars[end] == '#') {
          Arrays.fill(chars, i, end, ' ');
        }
        i = end - 1;
      } else if ((encodingGuessed && c > '~')
          || !(Character.isSurrogate(c) || StreamReader.isPrintable(c))) {
        chars[i] = UNREADABLE;
      }
    }
    return new String(chars);
  }
}
