package baja.bridge.serial;

/** CRC-16/CCITT-FALSE: polynomial 0x1021, start 0xFFFF, no reflection. */
public final class Crc16 {
  private Crc16() {}

  public static int of(byte[] bytes, int from, int length) {
    int crc = 0xFFFF;
    for (int i = from; i < from + length; i++) {
      // Eight shifts of this polynomial at once.
      int x = (crc >> 8) ^ (bytes[i] & 0xFF);
      x ^= x >> 4;
      crc = ((crc << 8) ^ (x << 12) ^ (x << 5) ^ x) & 0xFFFF;
    }
    return crc;
  }
}
