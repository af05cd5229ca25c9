package dev.pmtool.formats.esp.flash;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * How to reach a device. In each list, {@code key=value} stands for {@code --key value} and any
 * other item for {@code --item}.
 *
 * @param python the interpreter that has esptool; if empty, the environment decides
 * @param port if empty, esptool looks for a device
 * @param commonArgs go ahead of every command; the other lists follow one command each
 */
public record EsptoolOptions(
    Optional<Path> python,
    Optional<String> port,
    Optional<Long> baud,
    List<String> commonArgs,
    List<String> readArgs,
    List<String> writeArgs,
    List<String> eraseArgs) {
  public EsptoolOptions {
    commonArgs = List.copyOf(commonArgs);
    readArgs = List.copyOf(readArgs);
    writeArgs = List.copyOf(writeArgs);
    eraseArgs = List.copyOf(eraseArgs);
  }

  /** Returns the words that go ahead of a command. */
  List<String> connectionWords() {
    List<String> words = words(commonArgs);
    port.ifPresent(name -> words.addAll(List.of("--port", name)));
    baud.ifPresent(rate -> words.addAll(List.of("--baud", rate.toString())));
    return words;
  }

  /** Spells out a list. An item is split at its last {@code =} that has text on both sides. */
  static List<String> words(List<String> items) {
    List<String> words = new ArrayList<>();
    for (String item : items) {
      int equals = item.lastIndexOf('=', item.length() - 2);
      if (equals > 0) {
        words.add("--" + item.substring(0, equals));
        words.add(item.substring(equals + 1));
      } else {
        words.add("--" + item);
      }
    }
    return words;
  }
}
