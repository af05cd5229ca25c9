package dev.pmtool.preprocessor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommentTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "# it's N, or MAX(N",
        "# every src/*.yml file",
        "## a banner /* ##",
        "# if you move this, don't ship",
        "# if CONFIG_A is set, grow it",
        "# if CONFIG_A=y",
        "# if (and only if) it fits",
        "# if needed",
        "# if possible - shrink",
        "# ifdef guards are below",
        "# else it will not boot",
        "# else:",
        "# endif comes later",
        "# elif is used here",
        "# include the header",
        "# include",
        "# include <h.h> for the sizes",
        "# include CONFIG_A in the size",
        "# define app",
        "# define app_slot here",
        "# define CONFIG_A to get more room",
        "# undef it first",
        "# error handling lives here",
        "# warning: keep this",
        "# line up with the page",
        "# pragma is a word",
        "# 12 pages",
        "#size-cells = <1>;",
        "#line-cells = <1>;"
      })
  void passesACommentOnAsItIs(String line) {
    Fixture fixture = new Fixture();
    String text = "#define N 1\n#if N\n  %s\napp: app_slot\n#endif\n%s\n".formatted(line, line);
    assertThat(fixture.run(text).text())
        .isEqualTo("  %s\napp: app_slot\n%s\n".formatted(line, line));
    assertThat(fixture.warnings()).isEmpty();
  }

  @Test
  void carriesOutIndentedDirectives() {
    String text =
        """
        # include <h.h> /* the sizes */
        # define twice(x) x x
        # define size 4
        # define NAME app
        # if defined(size) && ON // it's on
        NAME: twice(size)
        # else # not on
        no
        # endif ON
        # if unset
        no
        # endif
        """;
    Fixture fixture = new Fixture().folder("inc").file("inc/h.h", "#define ON 1");
    assertThat(fixture.run(text).text()).isEqualTo("app: 4 4\n");
  }

  @Test
  void takesAnErrorThatEndsABranchAsMeant() {
    assertThat(new Fixture().refusal("#if 1\n#  error no such board\n#endif\n# error \"quoted\""))
        .contains("#error no such board", "#error \"quoted\"");
  }

  @Test
  void findsNoProseInAHeader() {
    Fixture fixture = new Fixture().file("h.h", "# define word unsigned int");
    assertThat(fixture.run("#include \"h.h\"\nword").text()).isEqualTo("unsigned int\n");
  }

  @Test
  void dropsALoneHash() {
    assertThat(Fixture.expand("a\n#\nb\n# /* c */\n#pragma other\n")).isEqualTo("a\nb\n");
  }
}
