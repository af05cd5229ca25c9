package dev.pmtool.formats.zephyr;

import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.spi.Context;
import dev.pmtool.formats.yaml.Mapping;
import dev.pmtool.formats.yaml.Node;
import dev.pmtool.formats.yaml.Yaml;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A build folder, made with sysbuild or without, and the images in it. */
public final class ZephyrBuild {
  private static final String DOMAINS = "domains.yaml";
  private static final int MAX_IMAGES = 64;

  private final Path folder;
  private final InputFiles inputs;
  private final List<Image> images;

  private ZephyrBuild(Path folder, InputFiles inputs, List<Image> images) {
    this.folder = folder;
    this.inputs = inputs;
    this.images = List.copyOf(images);
  }

  /**
   * Finds the images in a folder; empty if it holds neither a Zephyr build nor a {@code
   * partitions.yml}.
   *
   * @throws Refusal if its list of images is malformed
   */
  public static Optional<ZephyrBuild> at(Path folder, InputFiles inputs, Log log) {
    List<Image> images = new ArrayList<>();
    Image alone = new Image(Partition.APP, folder, inputs);
    Path list = folder.resolve(DOMAINS);
    if (inputs.exists(alone.treeFile())) {
      images.add(alone);
    } else if (inputs.exists(list)) {
      listedImages(inputs.read(list, Position.of(list)), log)
          .forEach((name, path) -> images.add(new Image(name, folder.resolve(path), inputs)));
    } else if (!inputs.exists(folder.resolve(ManagedCores.ROOT_FILE))) {
      return Optional.empty();
    }
    return Optional.of(new ZephyrBuild(folder, inputs, images));
  }

  /**
   * Returns each image's folder by its name, the main image first. The file's own paths are
   * absolute, and those of a copied release would lead back to a build that has since changed. So
   * the result is relative to the build folder.
   */
  private static Map<String, Path> listedImages(SourceFile domains, Log log) {
    Mapping root = Yaml.parse(domains, log).asMapping(DOMAINS);
    Map<String, Path> folders = new LinkedHashMap<>();
    List<Node> names = new ArrayList<>(List.of(required(root, "default")));
    for (Node domain : required(root, "domains").asList()) {
      names.add(required(domain.asMapping("a domain"), "name"));
    }
    for (Node node : names) {
      String name = node.asText("the name of an image");
      if (!name.matches("[\\p{L}\\p{N}_][\\p{L}\\p{N}_ .+@-]{0,199}")) {
        throw node.mismatch("the name of an image", "the name of a folder");
      }
      folders.put(name, folderOf(name, node));
    }
    if (folders.size() > MAX_IMAGES) {
      throw new Refusal(
          Code.LIMIT, root.at(), "the build has more than the limit of " + MAX_IMAGES + " images");
    }
    return folders;
  }

  private static Path folderOf(String name, Node at) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw at.mismatch("the name of an image", "the name of a folder");
    }
  }

  private static Node required(Mapping mapping, String key) {
    return mapping
        .get(key)
        .orElseThrow(
            () -> new Refusal(Code.MISSING, mapping.at(), "`" + key + "` is missing here"));
  }

  public Path folder() {
    return folder;
  }

  /** Returns the images, the main one first; none if the folder holds only layout files. */
  public List<Image> images() {
    return images;
  }

  public boolean isSysbuild() {
    return !images.isEmpty() && !images.get(0).file(".config").equals(topConfig());
  }

  /** Returns the path of sysbuild's own settings; without sysbuild, those of the one image. */
  Path topConfig() {
    return folder.resolve("zephyr").resolve(".config");
  }

  /** A folder that was built again without Partition Manager still has its old files. */
  public boolean usesPartitionManager() {
    if (!inputs.exists(folder.resolve(ManagedCores.ROOT_FILE))) {
      return false;
    }
    DotConfig config = new DotConfig(topConfig(), inputs);
    return !config
        .text(isSysbuild() ? "SB_CONFIG_PARTITION_MANAGER" : "CONFIG_PARTITION_MANAGER_ENABLED")
        .equals("n");
  }

  /**
   * Returns the layout and the images of each core, the main core first. Images that disagree on
   * the layout are reported as errors.
   *
   * @throws Refusal if a file is missing or malformed
   */
  public List<Core> cores(Context context) {
    BuildFacts facts = new BuildFacts(this, context);
    List<Core> cores = new ArrayList<>();
    for (Core core :
        usesPartitionManager()
            ? ManagedCores.read(this, context)
            : DevicetreeCores.read(images, context)) {
      List<Image> own = core.images().stream().map(Core.Linked::image).toList();
      cores.add(
          new Core(
              core.name(),
              core.file(),
              facts.complete(core.layout(), own, cores.isEmpty()),
              core.images()));
    }
    return cores;
  }
}
