package dev.pmtool.formats.depfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pmtool.model.diag.Refusal;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class DepfileTest {
  @Test
  void quotesAsGccDoes() {
    assertThat(Depfile.write(Path.of("out/p.yml"), List.of(Path.of("my dir/#1$.h"), Path.of("b"))))
        .isEqualTo("out/p.yml: \\\n  my\\ dir/\\#1$$.h \\\n  b\n");
  }

  @Test
  void refusesAPathThatWouldStartARecipe() {
    assertThatThrownBy(() -> Depfile.write(Path.of("p.yml"), List.of(Path.of("a;rm b"))))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("a depfile cannot name");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void escapesAColonWhichWouldStartAnotherRule() {
    assertThat(Depfile.write(Path.of("a:b/p.yml"), List.of(Path.of("12:30/pm.yml"))))
        .isEqualTo("a\\:b/p.yml: \\\n  12\\:30/pm.yml\n");
  }
}
