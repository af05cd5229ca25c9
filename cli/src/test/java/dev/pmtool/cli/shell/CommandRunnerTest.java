package dev.pmtool.cli.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pmtool.cli.Workspace.Result;
import dev.pmtool.model.diag.Code;
import dev.pmtool.model.diag.Diagnostic;
import dev.pmtool.model.diag.Refusal;
import dev.pmtool.model.source.Position;
import dev.pmtool.model.source.SourceFile;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandRunnerTest {
  private static final Path RULES = Path.of("pm.yml");
  private static final Diagnostic WARNING =
      Diagnostic.warning(Code.IGNORED, Position.COMMAND_LINE, "odd");

  @TempDir Path folder;
  private final Syntax syntax = new Syntax("Is 100% a test.").example("pm test --size 4K");
  private final Argument<Long> size = syntax.option("-s --size", "N", Converter.BYTES, "A size.");
  private final Map<String, String> environment = new HashMap<>();
  private boolean terminal;

  private record Scripted(Syntax syntax, Consumer<Invocation> body) implements Command {
    @Override
    public void run(Invocation invocation) {
      body.accept(invocation);
    }
  }

  private Result run(Consumer<Invocation> body, String... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Host host =
        new Host(
            folder,
            environment,
            InputStream.nullInputStream(),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            terminal);
    int status =
        new CommandRunner("pm test", new Scripted(syntax, body)).run(List.of(arguments), host);
    return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  private static void refuseRules(Invocation invocation) {
    SourceFile file = invocation.inputs().decode(RULES, "boot:\n\tsize: big\n".getBytes(UTF_8));
    invocation.progress("reading");
    throw new Refusal(
        Diagnostic.error(Code.BAD_VALUE, file.at(2, 8), "`big` is no size")
            .note(file.at(1, 0), "in `boot`")
            .note("sizes are numbers")
            .hint("try 4K"));
  }

  @Test
  void theLastValueOfAnOptionWins() {
    assertThat(run(invocation -> invocation.print("" + size.value()), "-s", "1", "--size=2K"))
        .isEqualTo(new Result(0, "2048", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--sise 1 | did you mean `--size`?",
        "--size big | --size: `big` is not a number",
        "--size | --size",
        "stray | unexpected argument `stray`",
        "@file | unexpected argument `@file`",
        "--message-format xml | `xml` is not one of text, json",
        "--strict | --size is required"
      })
  void wrongUsageExitsWith2AndPointsToHelp(String arguments, String message) {
    Result result =
        run(invocation -> invocation.print("" + size.value()), arguments.split(" ", -1));

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).startsWith("pm: error: ").contains(message, "see `pm test --help`");
  }

  @Test
  void helpRunsNothing() {
    assertThat(run(CommandRunnerTest::refuseRules, "-h").succeeded().out())
        .contains("Is 100% a test.", "--size N", "pm test --size 4K");
  }

  @Test
  void aMessageQuotesEachPlace() {
    assertThat(run(CommandRunnerTest::refuseRules).refused("no size").err())
        .isEqualTo(
            """
            reading
            pm.yml:2:8: error: `big` is no size
                2 |  size: big
                  |        ^
            pm.yml:1: note: in `boot`
                1 | boot:
              note: sizes are numbers
              help: try 4K
            """);
  }

  @Test
  void jsonMessagesAreOneLineEachAndNothingElse() {
    assertThat(
            run(CommandRunnerTest::refuseRules, "--message-format", "json")
                .refused("no size")
                .err())
        .hasLineCount(1)
        .contains(
            """
            "severity":"error","code":"bad_value","file":"pm.yml","line":2,"column":8,\
            "message":"`big` is no size","notes":[\
            {"file":"pm.yml","line":1,"column":0,"message":"in `boot`"},\
            {"file":"","line":0,"column":0,"message":"sizes are numbers"}],"hints":["try 4K"]}
            """);
  }

  @ParameterizedTest
  @CsvSource({
    "true, TERM, xterm, true", "false, TERM, xterm, false", "true, TERM, dumb, false",
        "true, NO_COLOR, 1, false",
    "true, NO_COLOR, '', true", "false, CLICOLOR_FORCE, 1, true", "false, CLICOLOR_FORCE, 0, false",
        "false, CLICOLOR_FORCE, '', false"
  })
  void coloursOnlyForAPersonWhoWantsIt(
      boolean watched, String name, String value, boolean coloured) {
    terminal = watched;
    environment.put(name, value);

    assertThat(run(CommandRunnerTest::refuseRules).err().contains("\u001b[")).isEqualTo(coloured);
  }

  @Test
  void noColorBeatsForcedColourInHelpToo() {
    environment.putAll(Map.of("NO_COLOR", "1", "CLICOLOR_FORCE", "1"));

    assertThat(run(invocation -> {}, "--help").out()).startsWith("Usage").doesNotContain("\u001b");
  }

  @Test
  void usersTextCannotSteerTheTerminal() {
    Result result =
        run(
            invocation ->
                invocation.log().error(Code.SYNTAX, Position.COMMAND_LINE, "a\nb\u001b[2J"));

    assertThat(result.err()).isEqualTo("pm: error: a\\nb\\x1b[2J\n");
  }

  private static void warnThenWrite(Invocation invocation) {
    invocation.log().report(WARNING);
    invocation.emit(Optional.of(RULES), "text");
  }

  @Test
  void aWarningLetsFilesBeWritten() {
    assertThat(run(CommandRunnerTest::warnThenWrite))
        .isEqualTo(new Result(0, "", "pm: warning: odd\n"));
    assertThat(folder.resolve(RULES)).hasContent("text");
  }

  @Test
  void strictRefusesOnAWarningOnceAndWritesNothing() {
    assertThat(run(CommandRunnerTest::warnThenWrite, "--strict"))
        .isEqualTo(new Result(1, "", "pm: error: odd\n"));
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aFileNameThatTheSystemForbidsIsNoBug() {
    Result result = run(invocation -> invocation.inputs().exists(Path.of("a\0b")));

    assertThat(result.refused("is not a usable path").err()).doesNotContain("internal error");
  }

  @Test
  void aBugIsReportedWithoutAStackTrace() {
    Result result =
        run(
            invocation -> {
              throw new IllegalStateException("broken");
            });

    assertThat(result.refused("internal error", "broken", "PM_DEBUG").err()).hasLineCount(2);
  }
}
