package dev.pmtool.formats.esp;

import static org.assertj.core.api.Assertions.assertThat;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Random;
import org.junit.jupiter.api.Test;

class Md5Test {
  @Test
  void agreesWithThePlatformAtEveryLengthOfPadding() throws NoSuchAlgorithmException {
    Random random = new Random(1);
    for (int length = 0; length < 300; length++) {
      byte[] message = new byte[length];
      random.nextBytes(message);

      assertThat(Md5.digest(message)).isEqualTo(MessageDigest.getInstance("MD5").digest(message));
    }
  }
}
