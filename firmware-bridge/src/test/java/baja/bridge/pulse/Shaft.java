package baja.bridge.pulse;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** A shaft with magnets on it, whose tachometer is updated 100 times a second. */
final class Shaft {
  private static final double STEP_S = 1e-4;
  private static final int STEPS_PER_FRAME = 100;

  final Tachometer tachometer;
  private final double[] magnetsRev;
  private long steps;
  private double revolutions;
  private long passed;
  private long count;
  private double lastEdgeS;
  private int toMiss;
  private boolean cut;

  /** Each magnet is misplaced by up to {@code unevenness} of a pitch. */
  Shaft(int magnets, double unevenness, long seed) {
    tachometer = new Tachometer(magnets, 0.005);
    Random random = new Random(seed);
    magnetsRev = new double[magnets];
    for (int i = 0; i < magnets; i++) {
      magnetsRev[i] = (i + 0.5 + unevenness * (2 * random.nextDouble() - 1)) / magnets;
    }
  }

  double timeS() {
    return steps * STEP_S;
  }

  void missNextPulse() {
    toMiss++;
  }

  void cutWire(boolean isCut) {
    cut = isCut;
  }

  /** Turns for one frame, and returns the measured rpm. */
  double frame(DoubleUnaryOperator rpmAtTime) {
    for (int i = 0; i < STEPS_PER_FRAME; i++) {
      double revPerS = rpmAtTime.applyAsDouble(timeS() + STEP_S / 2) / 60;
      steps++;
      revolutions += revPerS * STEP_S;
      for (; nextMagnetRev() <= revolutions; passed++) {
        if (toMiss > 0) {
          toMiss--;
        } else if (!cut) {
          count++;
          lastEdgeS = timeS() - (revolutions - nextMagnetRev()) / revPerS;
        }
      }
    }
    tachometer.update(count, lastEdgeS, timeS());
    return tachometer.radPerS() * 30 / Math.PI;
  }

  /** Turns steadily, and returns the largest error as a share of the speed. */
  double turn(double rpm, double seconds) {
    double worst = 0;
    for (int i = 0; i < seconds * 100; i++) {
      worst = Math.max(worst, Math.abs(frame(t -> rpm) / rpm - 1));
    }
    return worst;
  }

  private double nextMagnetRev() {
    long whole = passed / magnetsRev.length;
    return whole + magnetsRev[(int) (passed % magnetsRev.length)];
  }
}
