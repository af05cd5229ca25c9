package dev.pmtool.formats.sifli;

import java.util.List;
import java.util.Optional;

/** What a region is for. Each syntax version says so in its own way. */
sealed interface Purpose {
  /** Returns the image that is flashed here. */
  Optional<ImageName> stored();

  /** Returns the program in the flash table that the region belongs to. */
  Optional<String> program();

  /** Returns what that program does with the region. */
  List<Use> uses();

  /** Returns the image that the region gives its program. */
  Optional<ImageName> image();

  /** Returns the name of any program or image that the region concerns. */
  Optional<String> subject();

  /** Version 1's {@code img}, {@code exec} and {@code ftab}. */
  record Explicit(
      Optional<ImageName> image,
      Optional<String> exec,
      Optional<String> program,
      List<String> addresses)
      implements Purpose {
    @Override
    public Optional<ImageName> stored() {
      return image;
    }

    @Override
    public List<Use> uses() {
      return Use.of(addresses, 1);
    }

    @Override
    public Optional<String> subject() {
      return program.or(() -> image.map(ImageName::project)).or(() -> exec);
    }
  }

  /**
   * What version 2 says: a part of a project, with its types and its core.
   *
   * @param project empty if the region has no name
   * @param number the n of {@code P:n}; 0 if it is left out
   * @param core empty if it is left out
   */
  record Part(String project, int number, List<String> types, String core) implements Purpose {
    /** Returns the number, which is 1 unless written. */
    int part() {
      return Math.max(1, number);
    }

    @Override
    public Optional<ImageName> stored() {
      boolean elsewhere = types.size() == 1 && (has(Use.RUNS) || has(Use.BACKUP));
      return elsewhere ? Optional.empty() : image();
    }

    @Override
    public Optional<String> program() {
      boolean entered = part() == 1 && !uses().isEmpty() && !project.equals("ftab");
      return entered ? subject() : Optional.empty();
    }

    @Override
    public List<Use> uses() {
      return Use.of(types, 2);
    }

    @Override
    public Optional<ImageName> image() {
      return project.isEmpty()
          ? Optional.empty()
          : Optional.of(new ImageName(project, number == 0 ? "" : "ER_IROM" + number + ".bin"));
    }

    @Override
    public Optional<String> subject() {
      return project.isEmpty() ? Optional.empty() : Optional.of(project);
    }

    boolean has(Use use) {
      return types.contains(use.word(2));
    }
  }
}
