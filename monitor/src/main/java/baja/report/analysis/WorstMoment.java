package baja.report.analysis;

import baja.step.Known;
import java.util.List;

/** One second that cost the followed part much, with the samples around it. */
public record WorstMoment(Slice worstSlice, double damage, List<Point> trace) {
  /** On the review's clock. The torque is the input shaft's. */
  public record Point(double timeS, double torqueNm, double engineRadPerS, double inputRadPerS) {}

  /** The greatest in the trace, in either direction. */
  public double peakTorqueNm() {
    return trace.stream()
        .mapToDouble(point -> Math.abs(point.torqueNm))
        .reduce(Double.NaN, Known::max);
  }

  public double timeS() {
    return worstSlice.fromS();
  }
}
