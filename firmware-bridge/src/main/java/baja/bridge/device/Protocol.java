package baja.bridge.device;

import java.util.List;

/** What a microcontroller says over a serial port: a stream of readings, each of all its inputs. */
public interface Protocol {
  /** Returns true if this byte completes a reading, which lasts until the next byte. */
  boolean accept(byte next);

  /** The reading's time on the sender's clock, which may step back; NaN if it sends none. */
  double timeS();

  /** Tells that an unknown number of bytes is missing here. */
  void interrupt();

  /** Why the bytes so far make no readings, with the remedy: a sentence without its subject. */
  String whyUnreadable(boolean looksLikeText);

  /** What has been lost or skipped so far, a sentence each. */
  List<String> losses();
}
