package dev.pmtool.cli.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pmtool.cli.Workspace;
import dev.pmtool.formats.dts.board.KeptParts;
import dev.pmtool.formats.dts.board.PlannedLayout;
import dev.pmtool.formats.dts.board.TargetBoard;
import dev.pmtool.formats.dts.hardware.Board;
import dev.pmtool.formats.dts.macro.LegacyMacros;
import dev.pmtool.formats.dts.overlay.Overlay;
import dev.pmtool.formats.dts.overlay.OverlayOptions;
import dev.pmtool.formats.dts.partition.DevicetreeLayout;
import dev.pmtool.formats.dts.syntax.Devicetree;
import dev.pmtool.formats.esp.BinaryTable;
import dev.pmtool.formats.esp.CsvWriter;
import dev.pmtool.formats.esp.Entry;
import dev.pmtool.formats.esp.EspLayouts;
import dev.pmtool.formats.esp.TableFiles;
import dev.pmtool.formats.esp.TableRules;
import dev.pmtool.formats.esp.TableSettings;
import dev.pmtool.formats.hex.HexImage;
import dev.pmtool.formats.hex.HexReader;
import dev.pmtool.formats.hex.ImageReader;
import dev.pmtool.formats.io.InputFiles;
import dev.pmtool.formats.io.TextDecoder;
import dev.pmtool.formats.sifli.Core;
import dev.pmtool.formats.sifli.Device;
import dev.pmtool.formats.sifli.Generator;
import dev.pmtool.formats.sifli.JsonGenerator;
import dev.pmtool.formats.sifli.v3.TableOptions;
import dev.pmtool.formats.sifli.v3.YamlGenerator;
import dev.pmtool.model.device.Region;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Log;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.diag.Severity;
import dev.pmtool.model.layout.Layout;
import dev.pmtool.model.layout.Partition;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import dev.pmtool.model.source.Sources;
import dev.pmtool.preprocessor.IntegerExpression;
import dev.pmtool.preprocessor.Options;
import dev.pmtool.preprocessor.Preprocessed;
import dev.pmtool.preprocessor.Preprocessor;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;

/** The parsers that are fuzzed. Each may refuse an input; any other failure is a fault. */
enum FuzzTarget {
  /** The input is the file, and after a form feed the one header that it can include. */
  PREPROCESSOR {
    @Override
    void parse(byte[] input) {
      String[] parts = text("pm.yml", input).text().split("\f", 3);
      Sources sources =
          new MemorySources(
              Map.of(
                  "inc/h.h", parts.length > 1 ? parts[1] : "",
                  ".config", parts.length > 2 ? parts[2] : ""));
      Options options =
          new Options(
              List.of(Path.of("inc")), List.of("D=1"), List.of(Path.of(".config")), Map.of());
      Preprocessed result =
          new Preprocessor(sources, new Log()).run(SourceFile.of("pm.yml", parts[0]), options);
      if (!result.text().isEmpty()) {
        require(result.positionAt(2, 3).line() > 0, "every output has a source line");
      }
      result.macros().names().stream().limit(3).forEach(result.macros()::integer);
    }
  },

  EXPRESSION {
    @Override
    void parse(byte[] input) {
      String expression = text("size", input).text();
      try {
        long value = IntegerExpression.evaluate(expression, Position.COMMAND_LINE);
        require(
            value == Long.MIN_VALUE
                || IntegerExpression.evaluate(Long.toString(value), Position.COMMAND_LINE) == value,
            "a value reads back");
      } catch (IntegerExpression.UndefinedName e) {
        require(!e.name().isEmpty(), "an undefined name is named");
      }
    }
  },

  /**
   * The input goes on to be read as a layout, used as a board, and turned into macros without
   * bindings.
   */
  DEVICETREE {
    @Override
    void parse(byte[] input) {
      Log log = new Log();
      Sources sources = new MemorySources(Map.of("a.dtsi", "/ { a: included { }; };"));
      Options options = Options.NONE;
      Devicetree tree = Devicetree.read(text("board.dts", input), options, sources, log);
      try {
        DevicetreeLayout.withAreas(tree, log);
      } catch (Refusal refusal) {
        log.report(refusal);
      }
      if (!tree.isOverlay()) {
        Log own = new Log();
        overlayFor(tree);
        LegacyMacros.header(Board.of(tree, List.of(), new InputFiles(Path.of("")), own), own);
      }
      log.stopOnErrors();
    }

    /** Gives all of the flash to the application, which must never get a wrong overlay. */
    private void overlayFor(Devicetree tree) {
      try {
        KeptParts parts = new KeptParts(new TargetBoard(tree, Map.of()), List.of());
        List<Region> regions = parts.regions(new PlannedLayout(List.of(), List.of()), List.of());
        if (!regions.isEmpty()) {
          Region first = regions.get(0);
          Partition app =
              Partition.of(Partition.APP, first.name(), first.base(), first.size(), first.at());
          new Overlay(
                  new Layout(regions, List.of(app)),
                  new OverlayOptions(null, Map.of()).solvedAround(parts),
                  new Log())
              .text(Optional.empty());
        }
      } catch (Refusal refusal) {
        require(
            refusal.diagnostics().stream().noneMatch(cause -> cause.code() == Code.INTERNAL),
            "an overlay reads back as written");
      }
    }
  },

  DEVICE {
    @Override
    void parse(byte[] input) {
      DeviceFiles.check(text("regions.yml", input).text());
    }
  },

  /** The input is a layout in pm's JSON, with its device. */
  JSON {
    @Override
    void parse(byte[] input) {
      DeviceFiles.checkJson(text("layout.json", input));
    }
  },

  SAFE {
    @Override
    void parse(byte[] input) {
      String problem = new String(input, ISO_8859_1).replace("include", "");
      EspFiles.inFolder(work -> SafeSolves.solve(work, problem));
    }
  },

  BOARD {
    @Override
    void parse(byte[] input) {
      EspFiles.inFolder(work -> SafeSolves.solveFor(work, input));
    }
  },

  ESP_CSV {
    @Override
    void parse(byte[] input) {
      convertEspTable(input, BinaryTable.Checksum.MD5);
    }
  },

  /** Without its checksum too, which no mutation would get past. */
  ESP_BINARY {
    @Override
    void parse(byte[] input) {
      byte[] table = new byte[input.length % 2 == 0 ? BinaryTable.LENGTH : input.length + 2];
      Arrays.fill(table, (byte) 0xff);
      table[0] = (byte) 0xaa;
      table[1] = 0x50;
      System.arraycopy(input, 0, table, 2, Math.min(input.length, table.length - 2));
      convertEspTable(table, BinaryTable.Checksum.values()[input.length / 2 % 2]);
    }
  },

  ESP_DUMP {
    @Override
    void parse(byte[] input) {
      EspFiles.checkDump(input);
    }
  },

  ESP_BUILD {
    @Override
    void parse(byte[] input) {
      EspFiles.checkBuild(input);
    }
  },

  /**
   * The input is domains.yaml, and after a form feed each the .config and the tree of image `a`.
   */
  ZEPHYR_BUILD {
    @Override
    void parse(byte[] input) {
      ZephyrFiles.check(input);
    }
  },

  /** The table is taken for one of each chip in turn. */
  SIFLI_JSON {
    @Override
    void parse(byte[] input) {
      Log log = new Log();
      InputFiles inputs = new InputFiles(Path.of(""));
      Path path = Path.of("ptab.json");
      inputs.decode(path, input);
      String device = "SF32LB" + List.of(52, 55, 56, 57, 58).get(input.length % 5) + "X";
      var board = new dev.pmtool.formats.sifli.Board(Device.named(device), Optional.empty());
      generate(new JsonGenerator(path, board, Optional.empty(), inputs, log));
    }
  },

  /** The input is the table, and after a form feed its overlay. */
  SIFLI_YAML {
    @Override
    void parse(byte[] input) {
      String[] parts = (new String(input, ISO_8859_1) + "\fpartitions: []").split("\f", 3);
      InputFiles inputs = new InputFiles(Path.of(""));
      Path table = Path.of("ptab.yaml");
      Path overlay = Path.of("overlay.yaml");
      inputs.decode(table, parts[0].getBytes(ISO_8859_1));
      inputs.decode(overlay, parts[1].getBytes(ISO_8859_1));
      TableOptions options = new TableOptions(List.of(overlay), Map.of(), Optional.empty());
      generate(new YamlGenerator(table, options, Optional.empty(), inputs, new Log()));
    }
  },

  ELF {
    @Override
    void parse(byte[] input) {
      HexImage image = ImageReader.read(new ByteArrayInputStream(input), Path.of("a.elf"));
      require(image.ranges().stream().allMatch(range -> range.end() <= 1L << 32), "32 bits");
    }
  },

  /** A {@code ??} at the end of a record stands for its right checksum. */
  HEX {
    @Override
    void parse(byte[] input) {
      String text =
          UNSUMMED.matcher(new String(input, ISO_8859_1)).replaceAll(m -> withChecksum(m.group(1)));
      HexImage image =
          HexReader.read(new ByteArrayInputStream(text.getBytes(ISO_8859_1)), Path.of("a.hex"));
      long filled = image.ranges().stream().mapToLong(range -> range.end() - range.start()).sum();
      require(filled == image.bytesIn(0, 1L << 32), "the ranges hold every byte");
    }
  };

  private static final Pattern UNSUMMED = Pattern.compile(":(\\p{XDigit}{8,520})\\?\\?");

  static FuzzTarget named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** Returns the folder of well-formed inputs that mutation starts from. */
  Path seeds() {
    return Workspace.project("cli/src/test/fuzz")
        .resolve(name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  /** Parses an input, and tells whether it was accepted. */
  boolean accepts(byte[] input) {
    try {
      parse(input);
      return true;
    } catch (Refusal refusal) {
      require(
          refusal.diagnostics().stream()
              .anyMatch(d -> d.severity() == Severity.ERROR && d.code() != Code.INTERNAL),
          "a refusal has a cause");
      return false;
    }
  }

  abstract void parse(byte[] input);

  private static SourceFile text(String name, byte[] input) {
    return TextDecoder.decode(Path.of(name), input);
  }

  private static void convertEspTable(byte[] input, BinaryTable.Checksum checksum) {
    Log log = new Log();
    TableSettings settings =
        new TableSettings(
            0x8000,
            OptionalLong.of(0x1000),
            OptionalLong.of(0x3f0000),
            TableSettings.defaults().keywords());
    Path path = Path.of("table");
    List<Entry> table =
        new TableFiles(new InputFiles(Path.of("")), settings, Map.of("SIZE", "0x1000"), log)
            .parse(path, input, checksum);
    log.stopOnErrors();
    // What follows also runs under --no-verify, so it must take any table that can be read.
    CsvWriter.write(table, settings.keywords(), log);
    BinaryTable.write(table, checksum);
    EspLayouts.of(table, path);
    TableRules rules = new TableRules(table, settings, log);
    rules.verify(Optional.empty());
    rules.fitsFlash(4 << 20);
    log.stopOnErrors();
  }

  private static void generate(Generator table) {
    require(table.header("main", Core.HCPU).endsWith("#endif\n"), "the header is whole");
    require(table.flashTable(Map.of(), Path.of("ftab")).length > 0, "there is a flash table");
  }

  private static String withChecksum(String digits) {
    int sum = 0;
    for (int i = 0; i + 2 <= digits.length(); i += 2) {
      sum += HexFormat.fromHexDigits(digits, i, i + 2);
    }
    return ":" + digits + HexFormat.of().toHexDigits((byte) -sum);
  }

  private static void require(boolean holds, String rule) {
    if (!holds) {
      throw new AssertionError("broken: " + rule);
    }
  }
}
