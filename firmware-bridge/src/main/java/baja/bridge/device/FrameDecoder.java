package baja.bridge.device;

/** Finds whole frames in a stream of bytes. Noise costs only the frames that it touches. */
final class FrameDecoder {
  private static final byte SYNC_1 = (byte) 0xA5;
  private static final byte SYNC_2 = 0x5A;

  /** Chance would not repeat a wrong version this often. */
  private static final int REPEATS_OF_A_REAL_VERSION = 10;

  private final byte[] bytes = new byte[Frame.BYTES];
  private final Frame frame = new Frame(bytes);
  private int size;
  private int version = Frame.VERSION;
  private int repeats;

  /** Returns true if this byte completes a frame, which lasts until the next byte. */
  boolean accept(byte next) {
    bytes[size++] = next;
    if (size == Frame.BYTES) {
      int sent = Byte.toUnsignedInt(bytes[2]);
      repeats = sent == version ? Math.min(repeats + 1, REPEATS_OF_A_REAL_VERSION) : 0;
      version = sent;
      if (frame.intact()) {
        size = 0;
        return true;
      }
      // A true frame may have begun inside the false one.
      discardFirst();
    }
    while (size > 0 && (bytes[0] != SYNC_1 || (size > 1 && bytes[1] != SYNC_2))) {
      discardFirst();
    }
    return false;
  }

  Frame frame() {
    return frame;
  }

  /** The format version that the sender claims, even if its frames cannot be read. */
  int version() {
    return repeats == REPEATS_OF_A_REAL_VERSION ? version : Frame.VERSION;
  }

  private void discardFirst() {
    System.arraycopy(bytes, 1, bytes, 0, --size);
  }
}
