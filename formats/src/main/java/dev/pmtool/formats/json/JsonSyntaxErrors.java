package dev.pmtool.formats.json;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.ContentReference;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import java.util.List;
import java.util.Objects;

/** Rewords the JSON library's errors, which speak of its classes and settings, for users. */
final class JsonSyntaxErrors {
  /** What to say when the library's message holds a phrase. The first match counts. */
  private record Wording(String phrase, String message) {}

  private static final List<Wording> WORDINGS =
      List.of(
          new Wording("comment", "JSON has no comments"),
          new Wording("comma to separate Object", "expected `,` or `}`"),
          new Wording("comma to separate Array", "expected `,` or `]`"),
          new Wording("colon to separate", "expected `:` after the key"),
          new Wording("double-quote to start", "expected a key in double quotes"),
          new Wording("close marker", "this bracket closes nothing that is open"),
          new Wording("CTRL-CHAR, code 10", "the string is not closed on its line"),
          new Wording("Illegal unquoted", "a control character in a string must be escaped"),
          new Wording("escape", "this is not an escape; write a backslash as `\\\\`"),
          new Wording("Leading zeroes", "a number cannot start with 0"),
          new Wording("numeric value", "this is not a number"));

  private JsonSyntaxErrors() {}

  static Diagnostic describe(JsonProcessingException cause, JsonParser parser, SourceFile file) {
    JsonLocation location =
        Objects.requireNonNullElse(cause.getLocation(), parser.currentLocation());
    Position at = file.at(location.getLineNr(), location.getColumnNr());
    if (cause instanceof StreamConstraintsException) {
      return Diagnostic.error(
          Code.LIMIT, at, "past the limit of 1000 digits a number, or 50000 characters a key");
    }
    String original = cause.getOriginalMessage();
    if (original.contains("end-of-input")) {
      return endsEarly(parser.getParsingContext(), at, file);
    }
    int offset = (int) location.getCharOffset();
    if (file.text().regionMatches(true, offset - 1, "0x", 0, 2)) {
      return invalid(at, "a hex number needs double quotes around it");
    }
    return invalid(
        at,
        WORDINGS.stream()
            .filter(wording -> original.contains(wording.phrase()))
            .map(Wording::message)
            .findFirst()
            .orElse("expected a value, such as a string in double quotes"));
  }

  private static Diagnostic endsEarly(JsonStreamContext open, Position at, SourceFile file) {
    Diagnostic error = invalid(at, "the file ends too early");
    if (open.inRoot()) {
      return error;
    }
    JsonLocation start = open.startLocation(ContentReference.unknown());
    return error.note(
        file.at(start.getLineNr(), start.getColumnNr()),
        "this `" + (open.inArray() ? "[" : "{") + "` is never closed");
  }

  private static Diagnostic invalid(Position at, String cause) {
    return Diagnostic.error(Code.SYNTAX, at, "not valid JSON: " + cause);
  }
}
