package baja.bridge.device;

import baja.bridge.pulse.Tachometer;
import org.jspecify.annotations.Nullable;

/** One of the firmware's pulse inputs, followed from frame to frame across its counters' wraps. */
final class PulseInput {
  /** The firmware times an edge to about 10 us, which is 0.2% of this. */
  private static final double SHORTEST_WINDOW_S = 0.005;

  private final int input;
  private @Nullable Tachometer tachometer;
  private long count;
  private long rejected;
  private int lastCount;
  private int lastRejected;

  PulseInput(int input) {
    this.input = input;
  }

  Tachometer connect(double pulsesPerRev) {
    tachometer = new Tachometer(pulsesPerRev, SHORTEST_WINDOW_S);
    return tachometer;
  }

  /** A frame {@code follows} when no counter can have gone right round since the last. */
  void update(Frame frame, double nowS, boolean follows) {
    if (tachometer == null) {
      return;
    }
    if (follows) {
      count += (frame.count(input) - lastCount) & 0xFFFF;
      rejected += (frame.rejected(input) - lastRejected) & 0xFF;
    } else {
      tachometer.restart();
    }
    lastCount = frame.count(input);
    lastRejected = frame.rejected(input);
    long ageTicks = Integer.toUnsignedLong(frame.clockTicks() - frame.lastEdgeTicks(input));
    tachometer.update(count, nowS - (double) ageTicks / Frame.TICKS_PER_S, nowS);
  }

  long rejected() {
    return rejected;
  }
}
