package baja.bridge.device;

import baja.bridge.serial.Crc16;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Writes frames from the table in docs/formats/serial.md, with pulses on D8 alone. */
final class Frames {
  private Frames() {}

  static byte[] of(int boot, int sequence, long clockTicks, int count, long edgeTicks) {
    ByteBuffer frame = ByteBuffer.allocate(50).order(ByteOrder.LITTLE_ENDIAN);
    frame.put(new byte[] {(byte) 0xA5, 0x5A, 1, 44, (byte) boot});
    frame.putShort((short) sequence).putInt((int) clockTicks);
    frame.putShort(32, (short) count).putInt(34, (int) edgeTicks);
    return frame.putShort(48, (short) Crc16.of(frame.array(), 2, 46)).array();
  }

  /** Returns how many readings the bytes complete. */
  static int feed(Protocol protocol, byte[] bytes) {
    int readings = 0;
    for (byte next : bytes) {
      readings += protocol.accept(next) ? 1 : 0;
    }
    return readings;
  }
}
