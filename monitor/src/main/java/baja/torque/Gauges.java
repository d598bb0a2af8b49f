package baja.torque;

import baja.clean.Cleaner;
import baja.clean.Sensor;
import baja.drivetrain.Gearing;
import baja.signal.Channel.Kind;
import java.util.Comparator;

/** The car's torque gauges, if it has any. */
final class Gauges {
  private final Sensor[] gauges;

  Gauges(Cleaner cleaner) {
    gauges =
        cleaner.sensors(Kind.SHAFT_TORQUE).stream()
            .sorted(Comparator.comparingInt(Sensor::shaft))
            .toArray(Sensor[]::new);
  }

  /** The input torque, by the nearest sound gauge that is in the load path; NaN if none is. */
  double inputTorqueNm(Gearing gearing) {
    for (Sensor gauge : gauges) {
      double ratio = gearing.torqueRatio(gauge.shaft(), gauge.value() >= 0);
      if (ratio > 0 && !Double.isNaN(gauge.value())) {
        return gauge.value() / ratio;
      }
    }
    return Double.NaN;
  }

  /** What a gauge on this very shaft reads; NaN without a sound one. */
  double torqueNm(int shaft) {
    for (Sensor gauge : gauges) {
      if (gauge.shaft() == shaft) {
        return gauge.value();
      }
    }
    return Double.NaN;
  }
}
