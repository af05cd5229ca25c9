package dev.pmtool.cli.ncs;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.UsageException;
import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.ncs.Domain;
import dev.pmtool.formats.ncs.PartitionsFile;
import dev.pmtool.formats.ncs.RegionsFile;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.source.Position;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Pairs files of partitions with files of regions, by the domain in their names. */
final class DomainFiles {
  private DomainFiles() {}

  /** Returns the domains, in the order of their partition files. */
  static List<Domain> read(
      Argument<Path> partitionFiles, Argument<Path> regionFiles, Invocation invocation) {
    Map<String, Path> partitions = byDomain(partitionFiles, "partitions_");
    Map<String, Path> regions = byDomain(regionFiles, "regions_");
    List<Domain> domains = new ArrayList<>();
    for (Map.Entry<String, Path> entry : partitions.entrySet()) {
      Path regionFile = regions.get(entry.getKey());
      if (regionFile == null) {
        throw new UsageException(
            regionFiles.name()
                + " has no file for "
                + describe(entry.getKey())
                + ", which `"
                + entry.getValue()
                + "` belongs to");
      }
      try {
        domains.add(new Domain(entry.getKey(), layout(entry.getValue(), regionFile, invocation)));
      } catch (Refusal refusal) {
        invocation.log().report(refusal);
      }
    }
    invocation.log().stopOnErrors();
    return domains;
  }

  /** Returns what messages call a domain. */
  static String describe(String domain) {
    return domain.isEmpty() ? "the root domain" : "the domain `" + domain + "`";
  }

  private static Map<String, Path> byDomain(Argument<Path> files, String prefix) {
    if (!files.isGiven()) {
      throw new UsageException(files.name() + " is required");
    }
    Map<String, Path> found = new LinkedHashMap<>();
    for (Path file : files.values()) {
      String name = String.valueOf(file.getFileName());
      int dot = name.lastIndexOf('.');
      String stem = dot < 0 ? name : name.substring(0, dot);
      String domain = stem.startsWith(prefix) ? stem.substring(prefix.length()) : "";
      Path other = found.put(domain, file);
      if (other != null && !other.normalize().equals(file.normalize())) {
        throw new UsageException(
            "`" + other + "` and `" + file + "` both belong to " + describe(domain));
      }
    }
    return found;
  }

  private static Layout layout(Path partitionFile, Path regionFile, Invocation invocation) {
    InputFiles inputs = invocation.inputs();
    Log log = invocation.log();
    List<Partition> partitions =
        PartitionsFile.read(inputs.read(partitionFile, Position.COMMAND_LINE), log);
    List<Region> regions = RegionsFile.read(inputs.read(regionFile, Position.COMMAND_LINE), log);
    if (partitions.isEmpty()) {
      log.error(Code.MISSING, Position.of(partitionFile), "the file has no partitions");
    }
    Set<String> names = new HashSet<>();
    for (Region region : regions) {
      names.add(region.name());
    }
    for (Partition partition : partitions) {
      if (!names.contains(partition.region())) {
        String message =
            "`%s` lies in the region `%s`, which `%s` does not define"
                .formatted(partition.name(), partition.region(), regionFile);
        log.report(
            Diagnostic.error(Code.UNDEFINED, partition.at(), message)
                .suggesting(partition.region(), names));
      }
    }
    log.stopOnErrors();
    return new Layout(regions, partitions);
  }
}
