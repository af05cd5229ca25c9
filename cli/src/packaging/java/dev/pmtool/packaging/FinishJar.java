package dev.pmtool.packaging;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.Collections;
import java.util.HexFormat;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * The build step that turns the shaded jar into the one that the launchers run.
 *
 * <p>Java 17 keeps class files from before Java 6, such as picocli's and Trove's, out of a
 * class-data archive, so each run would load and verify them afresh. They are rewritten here in
 * Java 8's format. Maven runs this file from source, with those libraries on the class path.
 */
final class FinishJar {
  private static final int MAJOR_VERSION_OFFSET = 6;

  private FinishJar() {}

  /**
   * Takes the shaded jar, the jar to write, and the instant at which the build began. The jar gets
   * that time, so that {@code ./pm} sees a source that was saved during the build as newer.
   */
  public static void main(String[] arguments) throws IOException, NoSuchAlgorithmException {
    Path jar = Path.of(arguments[1]);
    Path draft = Path.of(arguments[0]).resolveSibling("pm-upgraded.jar");
    upgradeClasses(Path.of(arguments[0]), draft);
    Files.setLastModifiedTime(draft, FileTime.from(Instant.parse(arguments[2])));

    byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(draft));
    Files.createDirectories(jar.getParent());
    Files.writeString(
        Path.of(jar + ".sha256"),
        HexFormat.of().formatHex(digest) + "  " + jar.getFileName() + "\n");
    Files.move(draft, jar, ATOMIC_MOVE);
  }

  private static void upgradeClasses(Path from, Path to) throws IOException {
    try (ZipFile in = new ZipFile(from.toFile());
        ZipOutputStream out =
            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(to)))) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        byte[] bytes = in.getInputStream(entry).readAllBytes();
        ZipEntry copy = new ZipEntry(entry.getName());
        copy.setTimeLocal(entry.getTimeLocal());
        out.putNextEntry(copy);
        out.write(entry.getName().endsWith(".class") ? upgraded(bytes) : bytes);
      }
    }
  }

  private static byte[] upgraded(byte[] classFile) {
    ClassReader reader = new ClassReader(classFile);
    if (reader.readShort(MAJOR_VERSION_OFFSET) >= Opcodes.V1_6) {
      return classFile;
    }
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    reader.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public void visit(
              int version, int access, String name, String signature, String base, String[] faces) {
            super.visit(Opcodes.V1_8, access, name, signature, base, faces);
          }
        },
        0);
    return writer.toByteArray();
  }
}
