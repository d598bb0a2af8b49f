package baja.part;

import baja.fatigue.SnCurve;
import baja.units.Unit;
import java.util.List;

/**
 * One way in which a part wears out.
 *
 * @param curve in SI, at the car file's reliability
 * @param unit what the curve's stress is shown in: MPa, or N for a bearing or chain, or N.m
 * @param loadExponent stress goes as torque to this power: 1, or 0.5 for contact stress
 * @param flanks whether the drive and the coast side are counted apart
 */
public record Mode(String name, SnCurve curve, Unit unit, double loadExponent, boolean flanks) {
  /** A mode with one side, whose stress is in proportion to torque. */
  public static Mode of(String name, SnCurve curve, Unit unit) {
    return new Mode(name, curve, unit, 1, false);
  }

  public List<String> sides() {
    return flanks ? List.of("drive", "coast") : List.of("");
  }

  /** A stress against the strength that lasts so many cycles. */
  public Check check(double stress, double cycles) {
    return new Check(name, stress, curve.strength(cycles), unit);
  }

  /** Damage goes as torque to this power, on the finite-life line. */
  public double torqueExponent() {
    return loadExponent * curve.exponent();
  }
}
