package dev.pmtool.cli.sifli;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.NamedPath;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.cli.shell.UsageException;
import dev.pmtool.formats.sifli.Image;
import dev.pmtool.model.diag.Refusal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The {@code --image} options. */
final class ImageArguments {
  private final Argument<NamedPath> images;

  ImageArguments(Syntax syntax) {
    images =
        syntax.option(
            "--image",
            "NAME=PATH",
            text -> NamedPath.parse(text, "NAME=PATH"),
            "A project's binary, or the directory of its binaries. Give one for each project.");
  }

  boolean isGiven() {
    return images.isGiven();
  }

  /** Returns the images in the order given, less those that it reports as unusable. */
  List<Image> measure(Invocation invocation) {
    Set<String> names = new HashSet<>();
    List<Image> measured = new ArrayList<>();
    for (NamedPath image : images.values()) {
      if (!names.add(image.name())) {
        throw new UsageException("--image: `" + image.name() + "` is given twice");
      }
      try {
        measured.add(Image.measure(image.name(), image.path(), invocation.inputs()));
      } catch (Refusal refusal) {
        invocation.log().report(refusal);
      }
    }
    return measured;
  }
}
