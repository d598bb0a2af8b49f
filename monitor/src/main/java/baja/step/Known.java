package baja.step;

/** Arithmetic that passes over an unknown (NaN), and is unknown only if both sides are. */
final class Known {
  private Known() {}

  static double sum(double a, double b) {
    return Double.isNaN(a) ? b : Double.isNaN(b) ? a : a + b;
  }

  static double max(double a, double b) {
    return b > a || Double.isNaN(a) ? b : a;
  }
}
