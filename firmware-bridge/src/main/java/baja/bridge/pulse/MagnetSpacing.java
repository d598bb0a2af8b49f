package baja.bridge.pulse;

import java.util.Arrays;

/**
 * Learns where the magnets really are on a shaft. Angles are in pitches: one pitch is the gap there
 * would be if they were even.
 *
 * <p>At a steady speed each gap takes its own share of a revolution's time, so that share is
 * learned. A missed or extra pulse shifts the numbering; the shift is then found again as the one
 * that makes the speed smoothest.
 */
final class MagnetSpacing {
  /** How much a shaft's speed really varies within a revolution. */
  private static final double RIPPLE = 0.015;

  /** The error from spacing, one standard deviation, that a speed may have. */
  private static final double TOLERANCE = 0.007;

  /** A change of speed beyond this, from one edge to the next, is a landing or a glitch. */
  private static final double JUMP = 0.055;

  private static final double ROUGHNESS_MEMORY = 0.6;

  /** Surprises, net of good measurements, that mean a wrong table; more than a landing gives. */
  private static final int MOST_SURPRISES = 12;

  private final int magnets;
  private final MagnetOffsets offsets;
  private final double[] roughness;
  private final int[] timed = new int[4];
  private final double[] weights = {0, -1, 1, 0};
  private int shift;
  private int surprises;
  private double lastMeanRate;

  MagnetSpacing(int magnets) {
    this.magnets = magnets;
    offsets = new MagnetOffsets(magnets);
    roughness = new double[magnets];
  }

  void forget() {
    offsets.forget();
    Arrays.fill(roughness, 0);
    surprises = 0;
    lastMeanRate = 0;
  }

  /** Mean pitches a second between two edges. */
  double rate(Edges edges, int older, int newer) {
    return pitches(edges, older, newer, shift) / edges.spanS(older, newer);
  }

  /** Whether the angle between two edges is known well enough. Whole revolutions always are. */
  boolean knows(Edges edges, int older, int newer) {
    return offsets.variance(magnet(edges, older, shift), magnet(edges, newer, shift))
        < TOLERANCE * TOLERANCE * square(edges.pulses(older, newer));
  }

  /** Call after each new edge. */
  void learn(Edges edges) {
    if (magnets == 1 || edges.size() < 3) {
      return;
    }
    findShift(edges);
    // One interval is compared with a window of a revolution or more that has it in the middle.
    for (int middle = 1; 2 * middle + 1 < edges.size(); middle++) {
      if (edges.pulses(2 * middle + 1, 0) >= magnets) {
        compare(edges, middle, 2 * middle + 1);
        return;
      }
    }
  }

  private void compare(Edges edges, int middle, int oldest) {
    double meanRate = rate(edges, oldest, 0);
    double spanS = edges.spanS(middle + 1, middle);
    double error = meanRate * spanS - pitches(edges, middle + 1, middle, shift);
    // A changing speed teaches less.
    double change = 3 * (1 - lastMeanRate / meanRate);
    lastMeanRate = meanRate;
    double noise = (RIPPLE * RIPPLE + change * change) * square(edges.pulses(middle + 1, middle));
    timed[0] = magnet(edges, oldest, shift);
    timed[1] = magnet(edges, middle + 1, shift);
    timed[2] = magnet(edges, middle, shift);
    timed[3] = magnet(edges, 0, shift);
    weights[0] = spanS / edges.spanS(oldest, 0);
    weights[3] = -weights[0];
    boolean believed = offsets.correct(timed, weights, error, noise);
    surprises = Math.max(0, surprises + (believed ? -1 : 1));
    if (surprises > MOST_SURPRISES + magnets) {
      forget();
    }
  }

  private void findShift(Edges edges) {
    double timeRatio = edges.spanS(2, 1) / edges.spanS(1, 0);
    int best = 0;
    for (int s = 0; s < magnets; s++) {
      double change = timeRatio * pitches(edges, 1, 0, s) / pitches(edges, 2, 1, s) - 1;
      roughness[s] = ROUGHNESS_MEMORY * roughness[s] + Math.min(change * change, JUMP * JUMP);
      best = roughness[s] < roughness[best] ? s : best;
    }
    boolean clearlyBetter = roughness[best] + JUMP * JUMP / 3 < roughness[shift] / 2;
    if (clearlyBetter && knows(edges, 1, 0) && knows(edges, 2, 1)) {
      shift = best;
    }
  }

  private double pitches(Edges edges, int older, int newer, int shifted) {
    return (double) edges.pulses(older, newer)
        + offsets.get(magnet(edges, newer, shifted))
        - offsets.get(magnet(edges, older, shifted));
  }

  private int magnet(Edges edges, int age, int shifted) {
    return Math.floorMod(edges.count(age) + shifted, magnets);
  }

  private static double square(long pulses) {
    return (double) (pulses * pulses);
  }
}
