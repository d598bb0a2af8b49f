package baja.sensor;

import baja.signal.Channel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a wiring file says.
 *
 * @param timeColumn 0 unless plain lines carry their time
 */
record Wiring(
    String port,
    int baud,
    int timeColumn,
    double secondsPerTimeUnit,
    List<Sensor> sensors,
    @Nullable Place lamp) {

  /** Its places are all on one device. */
  record Sensor(Channel channel, List<Place> places, Input.Plan plan) {
    boolean onSerial() {
      return places.get(0).onSerial();
    }
  }

  /** The highest column that a sensor reads; 0 if there are no plain lines. */
  int lastColumn() {
    return sensors.stream()
        .flatMap(sensor -> sensor.places().stream())
        .filter(place -> place.kind() == Place.Kind.COLUMN)
        .mapToInt(Place::number)
        .max()
        .orElse(0);
  }
}
