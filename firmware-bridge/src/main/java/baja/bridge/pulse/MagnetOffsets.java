package baja.bridge.pulse;

import java.util.Arrays;

/**
 * How far each magnet is from its even place, in pitches, and how well that is known: a Kalman
 * filter. It needs the uncertainty because at some speeds the same few magnets are timed for
 * seconds on end, and the others not at all.
 */
final class MagnetOffsets {
  /** Magnets glued on by eye. */
  private static final double FIRST_VARIANCE = 0.1 * 0.1;

  /** Added at each measurement, so that an early mistake fades. */
  private static final double DRIFT_VARIANCE = 1e-7;

  private static final double SURPRISE_SIGMAS = 3;

  private final double[] offsets;
  private final double[][] covariance;
  private final double[] leverage;

  MagnetOffsets(int magnets) {
    offsets = new double[magnets];
    covariance = new double[magnets][magnets];
    leverage = new double[magnets];
    forget();
  }

  void forget() {
    Arrays.fill(offsets, 0);
    for (int i = 0; i < offsets.length; i++) {
      Arrays.fill(covariance[i], 0);
      covariance[i][i] = FIRST_VARIANCE;
    }
  }

  double get(int magnet) {
    return offsets[magnet];
  }

  /** The variance of the angle between two magnets; zero from a magnet to itself. */
  double variance(int from, int to) {
    return covariance[from][from] + covariance[to][to] - 2 * covariance[from][to];
  }

  /**
   * Takes in a measurement: the weighted sum of some magnets' offsets is {@code error} more than
   * was thought. Returns false, and changes nothing, if that is too large to believe.
   */
  boolean correct(int[] magnets, double[] weights, double error, double noiseVariance) {
    for (int i = 0; i < offsets.length; i++) {
      leverage[i] = 0;
      for (int k = 0; k < magnets.length; k++) {
        leverage[i] += covariance[i][magnets[k]] * weights[k];
      }
    }
    double variance = noiseVariance;
    for (int k = 0; k < magnets.length; k++) {
      variance += weights[k] * leverage[magnets[k]];
    }
    if (error * error > SURPRISE_SIGMAS * SURPRISE_SIGMAS * variance) {
      return false;
    }
    for (int i = 0; i < offsets.length; i++) {
      double gain = leverage[i] / variance;
      offsets[i] += gain * error;
      for (int j = 0; j < offsets.length; j++) {
        covariance[i][j] -= gain * leverage[j];
      }
      covariance[i][i] += DRIFT_VARIANCE / offsets.length;
    }
    return true;
  }
}
