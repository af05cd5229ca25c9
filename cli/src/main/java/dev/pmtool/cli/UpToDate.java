package dev.pmtool.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Tells a checkout's {@code pm.cmd} whether it has to build pm again. */
final class UpToDate {
  private UpToDate() {}

  /** Takes the checkout's folder, and exits with 0 if no source is newer than this jar. */
  public static void main(String[] arguments) throws IOException {
    Path jar = Path.of(System.getProperty("java.class.path"));
    System.exit(isNewerThanSources(jar, Path.of(arguments[0])) ? 0 : 1);
  }

  /** Folders count too, which reveals a deleted file. */
  static boolean isNewerThanSources(Path jar, Path checkout) throws IOException {
    long built = jar.toFile().lastModified();
    for (Path source : sources(checkout)) {
      if (Files.exists(source)) {
        try (Stream<Path> files = Files.walk(source)) {
          if (files.anyMatch(file -> file.toFile().lastModified() > built)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private static List<Path> sources(Path checkout) throws IOException {
    List<Path> sources = new ArrayList<>(List.of(checkout.resolve("pom.xml")));
    try (Stream<Path> modules = Files.list(checkout)) {
      for (Path module : modules.toList()) {
        for (String name : List.of("pom.xml", "src/main", "src/packaging")) {
          sources.add(module.resolve(name));
        }
      }
    }
    return sources;
  }
}
