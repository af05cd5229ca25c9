package dev.pmtool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UpToDateTest {
  @TempDir Path checkout;

  @ParameterizedTest
  @CsvSource({
    "pom.xml, false",
    "model/pom.xml, false",
    "model/src/main/java/A.java, false",
    "model/src/main/java, false",
    "model/src/test/java/ATest.java, true",
    "README.md, true"
  })
  void onlyAChangeToWhatIsBuiltOutdatesTheJar(String changed, boolean upToDate) throws IOException {
    new Workspace(checkout)
        .write("pm.jar", "")
        .write("pom.xml", "")
        .write("README.md", "")
        .write("model/pom.xml", "")
        .write("model/src/main/java/A.java", "")
        .write("model/src/test/java/ATest.java", "");
    Instant built = Instant.now().plusSeconds(60);
    Path jar = Files.setLastModifiedTime(checkout.resolve("pm.jar"), FileTime.from(built));
    Files.setLastModifiedTime(checkout.resolve(changed), FileTime.from(built.plusSeconds(60)));

    assertThat(UpToDate.isNewerThanSources(jar, checkout)).isEqualTo(upToDate);
  }
}
