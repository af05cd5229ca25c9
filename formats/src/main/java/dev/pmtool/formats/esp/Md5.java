package dev.pmtool.formats.esp;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The MD5 digest of RFC 1321, which a table carries as a checksum.
 *
 * <p>{@code MessageDigest} is not used because starting the security providers takes longer than
 * all the rest of a conversion, and a JVM in FIPS mode has no MD5.
 */
final class Md5 {
  private static final int BLOCK = 64;
  private static final int[][] ROTATIONS = {
    {7, 12, 17, 22}, {5, 9, 14, 20}, {4, 11, 16, 23}, {6, 10, 15, 21}
  };

  private Md5() {}

  static byte[] digest(byte[] message) {
    int paddedLength = (message.length + Long.BYTES) / BLOCK * BLOCK + BLOCK;
    ByteBuffer padded = ByteBuffer.allocate(paddedLength).order(ByteOrder.LITTLE_ENDIAN);
    padded.put(message).put((byte) 0x80).putLong(paddedLength - Long.BYTES, 8L * message.length);
    int[] state = {0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476};
    for (int start = 0; start < paddedLength; start += BLOCK) {
      mix(state, padded, start);
    }
    ByteBuffer digest =
        ByteBuffer.allocate(state.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (int word : state) {
      digest.putInt(word);
    }
    return digest.array();
  }

  private static void mix(int[] state, ByteBuffer message, int start) {
    int a = state[0];
    int b = state[1];
    int c = state[2];
    int d = state[3];
    for (int step = 0; step < 64; step++) {
      int round = step / 16;
      int mixed =
          switch (round) {
            case 0 -> (b & c) | (~b & d);
            case 1 -> (b & d) | (c & ~d);
            case 2 -> b ^ c ^ d;
            default -> c ^ (b | ~d);
          };
      int word =
          switch (round) {
            case 0 -> step;
            case 1 -> 5 * step + 1;
            case 2 -> 3 * step + 5;
            default -> 7 * step;
          };
      int sine = (int) (long) (Math.abs(StrictMath.sin(step + 1)) * 0x1p32);
      int sum = a + mixed + sine + message.getInt(start + word % 16 * Integer.BYTES);
      a = d;
      d = c;
      c = b;
      b += Integer.rotateLeft(sum, ROTATIONS[round][step % 4]);
    }
    state[0] += a;
    state[1] += b;
    state[2] += c;
    state[3] += d;
  }
}
