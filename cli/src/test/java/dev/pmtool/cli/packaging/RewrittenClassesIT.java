package dev.pmtool.cli.packaging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/**
 * The library classes that the build rewrites. Java does not verify them on the boot class path.
 */
class RewrittenClassesIT {
  private final Path jar = Installation.portable().root().resolve("lib/pm.jar");

  @Test
  void passTheVerifier() throws IOException, ClassNotFoundException {
    List<String> verified = new ArrayList<>();
    try (ZipFile zip = new ZipFile(jar.toFile());
        URLClassLoader loader = loader()) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String bytes = new String(zip.getInputStream(entry).readAllBytes(), ISO_8859_1);
        if (entry.getName().endsWith(".class") && bytes.contains("concat$0")) {
          String name = entry.getName().replace(".class", "").replace('/', '.');
          try {
            // Listing its methods links a class, and so verifies it.
            assertThat(Class.forName(name, false, loader).getDeclaredMethods()).isNotEmpty();
            verified.add(name);
          } catch (NoClassDefFoundError needsALibraryThatPmLeavesOut) {
            continue;
          }
        }
      }
    }
    assertThat(verified).contains("org.chocosolver.solver.Model");
  }

  @Test
  void joinStringsAsTheOriginalsDo() throws IOException, ReflectiveOperationException {
    try (URLClassLoader loader = loader()) {
      assertThat(describeVariables(loader))
          .isEqualTo(describeVariables(getClass().getClassLoader()))
          .contains("x = [-5,100000]");
    }
  }

  private static String describeVariables(ClassLoader loader) throws ReflectiveOperationException {
    Class<?> type = Class.forName("org.chocosolver.solver.Model", true, loader);
    Object model = type.getConstructor(String.class).newInstance("m");
    return type.getMethod("intVar", String.class, int.class, int.class)
            .invoke(model, "x", -5, 100000)
        + " "
        + type.getMethod("intVar", int.class).invoke(model, 7)
        + " "
        + type.getMethod("boolVar").invoke(model);
  }

  private URLClassLoader loader() throws IOException {
    return new URLClassLoader(
        new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
  }
}
