package dev.pmtool.cli.ncs;

import dev.pmtool.cli.shell.Argument;
import dev.pmtool.cli.shell.Command;
import dev.pmtool.cli.shell.Converter;
import dev.pmtool.cli.shell.Invocation;
import dev.pmtool.cli.shell.Syntax;
import dev.pmtool.cli.shell.UsageException;
import dev.pmtool.formats.io.OutputFiles;
import dev.pmtool.formats.ncs.Domain;
import dev.pmtool.formats.ncs.PmConfig;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code pm output}: headers and {@code pm.config} from layouts that are already solved. */
public final class OutputCommand implements Command {
  private final Syntax syntax =
      new Syntax(
              "Write pm.config and each image's header from solved layouts. The flags are those of"
                  + " Nordic's partition_manager_output.py.",
              "partitions_X.yml and regions_X.yml belong to domain X, and files of other names to"
                  + " the root domain, whose name is empty.")
          .example(
              "pm output --input-partitions partitions.yml --input-regions regions.yml"
                  + " --config-file pm.config")
          .example(
              """
              pm output --input-partitions partitions.yml partitions_CPUNET.yml \\
                  --input-regions regions.yml regions_CPUNET.yml \\
                  --images :app CPUNET:b0n --header-files app/pm_config.h b0n/pm_config.h\
              """);
  private final Argument<Path> partitionFiles =
      syntax.listOption(
          "--input-partitions", "FILE", Converter.PATH, "Each domain's partitions.yml. Required.");
  private final Argument<Path> regionFiles =
      syntax.listOption(
          "--input-regions", "FILE", Converter.PATH, "Each domain's regions.yml. Required.");
  private final Argument<Path> configFile =
      syntax.option("--config-file", "FILE", Converter.PATH, "Write pm.config here.");
  private final Argument<String> images =
      syntax.listOption(
          "--images", "DOMAIN:IMAGE", Converter.TEXT, "The images to write headers for.");
  private final Argument<Path> headerFiles =
      syntax.listOption(
          "--header-files",
          "FILE",
          Converter.PATH,
          "Their headers, in the same order. The rest of the longer list is ignored.");

  @Override
  public Syntax syntax() {
    return syntax;
  }

  @Override
  public void run(Invocation invocation) {
    if (!configFile.isGiven() && !(images.isGiven() && headerFiles.isGiven())) {
      throw new UsageException(
          "nothing to write: give --config-file, or --images and --header-files");
    }
    List<Domain> domains = DomainFiles.read(partitionFiles, regionFiles, invocation);
    PmConfig config = new PmConfig(domains, invocation.log());
    OutputFiles files = new OutputFiles();
    if (configFile.isGiven()) {
      if (domains.size() > 1) {
        invocation
            .log()
            .warning(
                Code.DUPLICATE,
                Position.of(configFile.value()),
                "several domains share this file, so keys such as `PM_APP_ADDRESS` may repeat in it");
      }
      files.add(configFile.value(), config.config());
    }
    List<String> names = images.values();
    List<Path> headers = headerFiles.values();
    for (int i = 0; i < Math.min(names.size(), headers.size()); i++) {
      String name = names.get(i);
      int colon = name.indexOf(':');
      Domain domain = domain(domains, name.substring(0, Math.max(colon, 0)));
      Path header = headers.get(i);
      String fileName = String.valueOf(header.getFileName());
      files.add(header, config.header(domain, name.substring(colon + 1), fileName));
    }
    invocation.write(files);
  }

  private static Domain domain(List<Domain> domains, String name) {
    List<String> known = new ArrayList<>();
    for (Domain domain : domains) {
      if (domain.name().equals(name)) {
        return domain;
      }
      known.add(domain.name());
    }
    String message =
        "--images names "
            + DomainFiles.describe(name)
            + ", but --input-partitions has no file for it";
    throw new Refusal(
        Diagnostic.error(Code.UNDEFINED, Position.COMMAND_LINE, message).suggesting(name, known));
  }
}
