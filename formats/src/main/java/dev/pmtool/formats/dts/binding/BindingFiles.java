package dev.pmtool.formats.dts.binding;

import static java.util.Objects.requireNonNull;

import dev.pmtool.formats.dts.syntax.Faults;
import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.LineIndex;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The {@code *.yaml} files at any depth under some folders. */
final class BindingFiles {
  private static final int MAX_ENTRIES = 100_000;
  private static final String KEY = "compatible";

  private final InputFiles inputs;
  private final List<Path> all = new ArrayList<>();
  private final Map<String, List<Path>> byName = new HashMap<>();
  private final Set<String> visited = new HashSet<>();
  private int entries;

  BindingFiles(List<Path> folders, InputFiles inputs) {
    this.inputs = inputs;
    for (Path folder : folders) {
      walk(folder);
    }
  }

  /**
   * Returns the files that seem to be for one of some compatibles. This is a search of their text,
   * because parsing them all is slow, and the others need not be valid.
   */
  List<Path> candidatesFor(Set<String> compatibles, Faults faults) {
    List<Path> candidates = new ArrayList<>();
    for (Path file : all) {
      try {
        if (mentions(read(file).text(), compatibles)) {
          candidates.add(file);
        }
      } catch (Refusal unreadable) {
        faults.tolerate(unreadable, "so it is not used as a binding");
      }
    }
    return candidates;
  }

  /** Returns the one file that has a base name. */
  Path named(String name, Position at) {
    List<Path> files = byName.get(name);
    if (files == null) {
      throw new Refusal(
          Diagnostic.error(Code.MISSING, at, "no bindings folder has the file `" + name + "`")
              .suggesting(name, byName.keySet()));
    }
    if (files.size() > 1) {
      String both = "`" + files.get(0) + "` or `" + files.get(1) + "`";
      throw new Refusal(Code.DUPLICATE, at, "the include `" + name + "` could be " + both);
    }
    return files.get(0);
  }

  SourceFile read(Path file) {
    return inputs.read(file, Position.COMMAND_LINE);
  }

  private void walk(Path folder) {
    File place = inputs.resolve(folder).toFile();
    String[] names = place.list();
    if (names == null) {
      String cause =
          place.isDirectory() ? "cannot be read" : place.exists() ? "is a file" : "does not exist";
      throw new Refusal(
          Code.IO, Position.COMMAND_LINE, "the bindings folder `" + folder + "` " + cause);
    }
    entries += names.length;
    if (entries > MAX_ENTRIES) {
      String message = "the bindings folders hold more files than the limit of " + MAX_ENTRIES;
      throw new Refusal(Code.LIMIT, Position.COMMAND_LINE, message);
    }
    // Folders may overlap, or be linked into each other.
    if (!visited.add(realName(place))) {
      return;
    }
    Arrays.sort(names);
    for (String name : names) {
      Path path = folder.resolve(name);
      if (new File(place, name).isDirectory()) {
        walk(path);
      } else if (name.endsWith(".yaml")) {
        all.add(path);
        byName.putIfAbsent(name, new ArrayList<>());
        requireNonNull(byName.get(name)).add(path);
      }
    }
  }

  private static String realName(File folder) {
    try {
      return folder.toPath().toRealPath().toString();
    } catch (IOException e) {
      return folder.getAbsolutePath();
    }
  }

  /** Looks outside comments for {@code compatible:} followed by one of some words. */
  private static boolean mentions(String text, Set<String> compatibles) {
    int lineEnd = -1;
    int comment = 0;
    for (int key = text.indexOf(KEY); key >= 0; key = text.indexOf(KEY, key + 1)) {
      if (key > lineEnd) {
        lineEnd = LineIndex.endOfLine(text, key);
        comment = commentStart(text, text.lastIndexOf('\n', key) + 1, lineEnd);
      }
      int colon = skip(text, key + KEY.length(), "\"' \t");
      if (key < comment && text.startsWith(":", colon) && isOneOf(text, colon + 1, compatibles)) {
        return true;
      }
    }
    return false;
  }

  /** Returns where a line's comment starts, or else the line's end. */
  private static int commentStart(String text, int lineStart, int lineEnd) {
    int i = lineStart;
    while (i < lineEnd && !(text.charAt(i) == '#' && (i == 0 || text.charAt(i - 1) <= ' '))) {
      i++;
    }
    return i;
  }

  private static boolean isOneOf(String text, int afterColon, Set<String> compatibles) {
    String lead = "\"' \t\n|>-";
    int start = skip(text, afterColon, lead);
    // Passes a comment, anchor or tag between the key and its value.
    while (start < text.length() && "#&!".indexOf(text.charAt(start)) >= 0) {
      int end =
          text.charAt(start) == '#' ? LineIndex.endOfLine(text, start) : endOfWord(text, start);
      start = skip(text, end, lead);
    }
    String word = text.substring(start, endOfWord(text, start));
    return compatibles.contains(word.endsWith(",") ? word.substring(0, word.length() - 1) : word);
  }

  private static int endOfWord(String text, int start) {
    int end = start;
    while (end < text.length() && "\"' \t\n}:".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return end;
  }

  private static int skip(String text, int start, String characters) {
    int end = start;
    while (end < text.length() && characters.indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    return end;
  }
}
