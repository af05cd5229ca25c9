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
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * The build step that turns the shaded jar into the one that the launchers run.
 *
 * <p>Java 17 keeps class files from before Java 6, such as picocli's and Trove's, out of a
 * class-data archive, so each run would load and verify them afresh. They are rewritten here in
 * Java 8's format. Choco joins strings through {@code invokedynamic}, whose first use costs Java 17
 * a tenth of a solve, so that is rewritten too. Maven runs this file from source, with those
 * libraries on the class path.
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
        out.write(
            entry.getName().endsWith(".class") ? Concatenations.inline(upgraded(bytes)) : bytes);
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

  /** Replaces each dynamic string concatenation by a call to a new method with a StringBuilder. */
  private static final class Concatenations extends ClassVisitor {
    private static final String BUILDER = "java/lang/StringBuilder";
    private static final String METHOD_PREFIX = "concat$";

    /** What stands for the next argument, and for the next constant, in javac's recipe. */
    private static final char ARGUMENT = '\1';

    private static final char CONSTANT = '\2';

    private record Site(String descriptor, String recipe) {}

    private final ClassReader original;
    private final List<Site> sites = new ArrayList<>();

    private Concatenations(ClassReader original, ClassWriter writer) {
      super(Opcodes.ASM9, writer);
      this.original = original;
    }

    static byte[] inline(byte[] classFile) {
      ClassReader reader = new ClassReader(classFile);
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      Concatenations found = new Concatenations(reader, writer);
      reader.accept(found, 0);
      return found.sites.isEmpty() ? classFile : writer.toByteArray();
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String name, String descriptor, String signature, String[] exceptions) {
      return new MethodVisitor(
          api, super.visitMethod(access, name, descriptor, signature, exceptions)) {
        @Override
        public void visitInvokeDynamicInsn(
            String call, String type, Handle bootstrap, Object... constants) {
          if (!bootstrap.getName().equals("makeConcatWithConstants")
              || !(constants[0] instanceof String recipe)
              || recipe.indexOf(CONSTANT) >= 0) {
            super.visitInvokeDynamicInsn(call, type, bootstrap, constants);
            return;
          }
          boolean inInterface = (original.getAccess() & Opcodes.ACC_INTERFACE) != 0;
          String method = METHOD_PREFIX + sites.size();
          visitMethodInsn(Opcodes.INVOKESTATIC, original.getClassName(), method, type, inInterface);
          sites.add(new Site(type, recipe));
        }
      };
    }

    @Override
    public void visitEnd() {
      int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
      for (int i = 0; i < sites.size(); i++) {
        Site site = sites.get(i);
        write(site, super.visitMethod(access, METHOD_PREFIX + i, site.descriptor(), null, null));
      }
      super.visitEnd();
    }

    private static void write(Site site, MethodVisitor code) {
      code.visitCode();
      code.visitTypeInsn(Opcodes.NEW, BUILDER);
      code.visitInsn(Opcodes.DUP);
      code.visitMethodInsn(Opcodes.INVOKESPECIAL, BUILDER, "<init>", "()V", false);
      Type[] arguments = Type.getArgumentTypes(site.descriptor());
      String[] texts = site.recipe().split(String.valueOf(ARGUMENT), -1);
      int slot = 0;
      for (int i = 0; i < texts.length; i++) {
        code.visitLdcInsn(texts[i]);
        append(Type.getType(String.class), code);
        if (i < arguments.length) {
          code.visitVarInsn(arguments[i].getOpcode(Opcodes.ILOAD), slot);
          append(arguments[i], code);
          slot += arguments[i].getSize();
        }
      }
      code.visitMethodInsn(
          Opcodes.INVOKEVIRTUAL, BUILDER, "toString", "()Ljava/lang/String;", false);
      code.visitInsn(Opcodes.ARETURN);
      code.visitMaxs(0, 0);
      code.visitEnd();
    }

    private static void append(Type value, MethodVisitor code) {
      String parameter =
          switch (value.getSort()) {
            case Type.OBJECT, Type.ARRAY -> "Ljava/lang/Object;";
            case Type.BYTE, Type.SHORT -> "I";
            default -> value.getDescriptor();
          };
      code.visitMethodInsn(
          Opcodes.INVOKEVIRTUAL, BUILDER, "append", "(" + parameter + ")L" + BUILDER + ";", false);
    }
  }
}
