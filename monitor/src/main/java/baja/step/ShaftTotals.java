package baja.step;

/**
 * What one shaft did while it was observed. A figure that was never known is NaN.
 *
 * @param peakTorqueNm the largest in either direction, with no application factor
 */
public record ShaftTotals(double revolutions, double peakTorqueNm, double peakSpeedRpm) {
  ShaftTotals plus(ShaftTotals other) {
    return new ShaftTotals(
        Known.sum(revolutions, other.revolutions),
        Known.max(peakTorqueNm, other.peakTorqueNm),
        Known.max(peakSpeedRpm, other.peakSpeedRpm));
  }
}
