package baja.torque;

/**
 * The unsmoothed deceleration of the input shaft, when it is beyond anything that brakes or noise
 * can give. Each speed is the median of three, so that no single reading can make a jolt.
 */
final class Jolt {
  /** Readings closer than this are skipped: their difference would be mostly noise. */
  private static final double LEAST_STEP_S = 0.008;

  /** A landing is over in about this time, so slower sampling shows nothing of it. */
  static final double LONGEST_STEP_S = 0.06;

  private static final double NOISE_TIMES = 5;

  /** A speed that falls to this share within two steps is a pickup losing its pulses. */
  private static final double COLLAPSE = 1.0 / 3;

  private double older = Double.NaN;
  private double middle = Double.NaN;
  private double middleTimeS;
  private double median = Double.NaN;
  private double medianTimeS;
  private double noiseRadPerS2;
  private double decelerationRadPerS2;
  private int steps;

  /** Takes the input speed with the time at which it was read; NaN forgets the past. */
  void update(double timeS, double radPerS, double leastRadPerS2) {
    if (Double.isNaN(radPerS) || timeS - middleTimeS > LONGEST_STEP_S) {
      older = Double.NaN;
      middle = Double.NaN;
      median = Double.NaN;
      decelerationRadPerS2 = 0;
    } else if (timeS - middleTimeS < LEAST_STEP_S) {
      return;
    }
    double next = Math.max(Math.min(older, middle), Math.min(Math.max(older, middle), radPerS));
    double falling = (median - next) / (middleTimeS - medianTimeS);
    double threshold = Math.max(leastRadPerS2, NOISE_TIMES * noiseRadPerS2);
    boolean jolted = falling > threshold && radPerS > COLLAPSE * median;
    decelerationRadPerS2 = jolted ? falling : 0;
    if (!Double.isNaN(falling) && radPerS > 0) {
      steps = Math.min(steps + 1, 64);
      noiseRadPerS2 += (Math.min(Math.abs(falling), threshold) - noiseRadPerS2) / steps;
    }
    median = next;
    medianTimeS = middleTimeS;
    older = middle;
    middle = radPerS;
    middleTimeS = timeS;
  }

  /** Zero unless the shaft is being jolted. */
  double decelerationRadPerS2() {
    return decelerationRadPerS2;
  }
}
