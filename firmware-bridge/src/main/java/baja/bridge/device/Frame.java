package baja.bridge.device;

import baja.bridge.serial.Crc16;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The fields of one frame, laid out in docs/formats/serial.md. Counters are unsigned, and wrap. */
final class Frame {
  static final int VERSION = 1;
  static final int BYTES = 50;
  static final double TICKS_PER_S = 2e6;

  private static final int PULSES_AT = 11;
  private static final int PULSES_BYTES = 7;

  private final ByteBuffer bytes;

  /** A view, which follows the array's content. */
  Frame(byte[] content) {
    bytes = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
  }

  boolean intact() {
    return bytes.get(2) == VERSION
        && bytes.get(3) == BYTES - 6
        && Crc16.of(bytes.array(), 2, BYTES - 4) == bytes.getChar(BYTES - 2);
  }

  int boot() {
    return Byte.toUnsignedInt(bytes.get(4));
  }

  int sequence() {
    return bytes.getChar(5);
  }

  int clockTicks() {
    return bytes.getInt(7);
  }

  int count(int input) {
    return bytes.getChar(PULSES_AT + PULSES_BYTES * input);
  }

  int lastEdgeTicks(int input) {
    return bytes.getInt(PULSES_AT + PULSES_BYTES * input + 2);
  }

  int rejected(int input) {
    return Byte.toUnsignedInt(bytes.get(PULSES_AT + PULSES_BYTES * input + 6));
  }

  int switches() {
    return Byte.toUnsignedInt(bytes.get(39));
  }

  /** A share of the supply voltage, from 0 to 1. */
  double analog(int input) {
    return bytes.getChar(40 + 2 * input) / 65536.0;
  }
}
