package dev.pmtool.model.diag;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pmtool.model.source.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogTest {
  private static final Position HERE = new Position("pm.yml", 3, 5);

  @Test
  void keepsOrderAndDropsRepeats() {
    Log log = new Log();
    log.warning(Code.IGNORED, HERE, "first");
    log.error(Code.SYNTAX, new Position("pm.yml", 1, 0), "second");
    log.warning(Code.IGNORED, HERE, "first");
    log.warning(Code.IGNORED, Position.COMMAND_LINE, "first");

    assertThat(log.diagnostics())
        .map(Diagnostic::toString)
        .containsExactly(
            "pm.yml:3:5: warning: first", "pm.yml:1: error: second", "pm: warning: first");
  }

  @Test
  void warningsDoNotStopARun() {
    Log log = new Log();
    log.warning(Code.IGNORED, HERE, "odd");
    log.stopOnErrors();

    assertThat(log.hasErrors()).isFalse();
  }

  @Test
  void stopsWithAllThatWasReported() {
    Log log = new Log();
    log.warning(Code.IGNORED, HERE, "odd");
    log.error(Code.SYNTAX, HERE, "wrong");

    assertThatThrownBy(log::stopOnErrors)
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal -> assertThat(refusal.diagnostics()).isEqualTo(log.diagnostics()));
  }

  @Test
  void strictTurnsWarningsIntoErrors() {
    Log log = new Log(true);
    log.warning(Code.IGNORED, HERE, "odd");

    assertThat(log.hasErrors()).isTrue();
    assertThat(log.diagnostics()).map(Diagnostic::severity).containsExactly(Severity.ERROR);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void itsOwnRefusalAddsNothing(boolean strict) {
    Log log = new Log(strict);
    log.warning(Code.IGNORED, HERE, "odd");
    log.error(Code.SYNTAX, HERE, "wrong");

    assertThatThrownBy(log::stopOnErrors).isInstanceOfSatisfying(Refusal.class, log::report);

    assertThat(log.diagnostics()).map(Diagnostic::message).containsExactly("odd", "wrong");
  }
}
