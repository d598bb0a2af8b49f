package baja.bridge;

/**
 * Gives samples a time that only goes forward. It follows the microcontroller's clock, which has
 * none of USB's jitter, and bridges that clock's resets and silences with the computer's monotonic
 * one. The wall clock plays no part.
 */
public final class SampleClock {
  private static final double SMALLEST_STEP_S = 1e-4;

  /** A step this much longer than the computer saw is a damaged or restarted clock. */
  private static final double SLACK_S = 2;

  /** A reading later than this is moved, with those after it, instead of being squeezed in. */
  private static final double JITTER_S = 0.05;

  private double anchorS;
  private double anchorHostS;
  private double anchorDeviceS = Double.NaN;
  private double lastS = -SMALLEST_STEP_S;

  /** Starts at zero. */
  public SampleClock(double hostS) {
    anchorHostS = hostS;
  }

  /** The time of a sample taken now. {@code deviceS} is NaN if no microcontroller timed it. */
  public double stamp(double hostS, double deviceS) {
    double hostStepS = hostS - anchorHostS;
    double stepS = deviceS - anchorDeviceS;
    double timeS = anchorS + (stepS > 0 && stepS <= hostStepS + SLACK_S ? stepS : hostStepS);
    lastS = Math.max(timeS, lastS + SMALLEST_STEP_S);
    if (!Double.isNaN(deviceS) && stepS != 0) {
      anchorS = lastS - timeS > JITTER_S ? lastS : timeS;
      anchorHostS = hostS;
      anchorDeviceS = deviceS;
    }
    return lastS;
  }
}
