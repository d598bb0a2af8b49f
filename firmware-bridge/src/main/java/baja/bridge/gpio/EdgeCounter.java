package baja.bridge.gpio;

import baja.bridge.pulse.Tachometer;

/** Carries one pin's edges from Pi4J's thread, which must not be kept waiting, to the sampler. */
final class EdgeCounter {
  /** Linux may stamp an edge a millisecond late, so a speed needs a longer base. */
  private static final double SHORTEST_WINDOW_S = 0.025;

  /** Half the time between pulses at the most that GPIO can count. */
  private static final double RINGING_S = 0.5 / Gpio.MOST_PULSES_PER_S;

  private final Tachometer tachometer;
  private long count;
  private long hurried;
  private double lastEdgeS = Double.NEGATIVE_INFINITY;

  EdgeCounter(double pulsesPerRev) {
    tachometer = new Tachometer(pulsesPerRev, SHORTEST_WINDOW_S);
  }

  /** Close edges are still counted: the kernel delivers true ones in a burst after a delay. */
  synchronized void onEdge(double nowS) {
    hurried += nowS - lastEdgeS < RINGING_S ? 1 : 0;
    count++;
    lastEdgeS = nowS;
  }

  synchronized void update(double nowS) {
    tachometer.update(count, lastEdgeS, nowS);
  }

  synchronized long hurried() {
    return hurried;
  }

  Tachometer tachometer() {
    return tachometer;
  }
}
