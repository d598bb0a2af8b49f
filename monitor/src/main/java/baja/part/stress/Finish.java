package baja.part.stress;

import baja.part.Worksheet;
import baja.units.Unit;

/** A surface, with the constants of Marin's ka = a Sut^b, Sut in MPa. */
public enum Finish {
  GROUND(1.58, -0.085),
  MACHINED(4.51, -0.265),
  HOT_ROLLED(57.7, -0.718),
  FORGED(272, -0.995);

  private final double a;
  private final double b;

  Finish(double a, double b) {
    this.a = a;
    this.b = b;
  }

  /** Writes ka, on a sheet that has Sut. */
  public double surfaceFactor(double sutPa, Worksheet sheet) {
    return sheet.derive(
        "surface factor",
        "ka",
        "min(1, " + a + " * Sut^(" + b + "))",
        Math.min(1, a * Math.pow(Unit.MEGAPASCAL.fromSi(sutPa), b)));
  }
}
