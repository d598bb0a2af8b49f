package baja.sensor;

import baja.bridge.device.Firmware;
import baja.bridge.gpio.Gpio;
import baja.sensor.Place.Kind;
import baja.yaml.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the pins and columns of one wiring file, and sees that each can do its job, only once. */
final class Places {
  private static final int MOST_COLUMNS = 100;
  private static final String PI_PINS = "GPIO%d to GPIO%d".formatted(Gpio.FIRST_PIN, Gpio.LAST_PIN);

  private final Map<Place, Node> taken = new LinkedHashMap<>();

  Place forPulses(Node node) {
    return arduinoOrPi(node, Firmware.PULSE_PINS, "count pulses");
  }

  Place forSwitch(Node node) {
    return arduinoOrPi(node, Firmware.SWITCH_PINS, "read a switch");
  }

  Place forVoltage(Node node) {
    List<Place> able = all(Kind.ARDUINO_ANALOG, Firmware.ANALOG_PINS);
    return pin(node, able, "measure a voltage; use the Arduino's " + names(able));
  }

  Place forLamp(Node node) {
    return pin(node, piPins(), "drive the lamp; use the Pi's " + PI_PINS);
  }

  Place column(Node node) {
    return take(node, new Place(Kind.COLUMN, node.integer(1, MOST_COLUMNS)));
  }

  /** Every place read so far, in order. */
  List<Place> taken() {
    return new ArrayList<>(taken.keySet());
  }

  static boolean namesAnalogPin(Node node) {
    return node.present() && spelled(node).startsWith("A");
  }

  static String names(List<Place> places) {
    return places.stream().map(Place::toString).collect(Collectors.joining(", "));
  }

  private Place arduinoOrPi(Node node, List<Integer> numbers, String job) {
    List<Place> arduino = all(Kind.ARDUINO_DIGITAL, numbers);
    return pin(
        node,
        Stream.concat(arduino.stream(), piPins().stream()).toList(),
        "%s; use the Arduino's %s, or the Pi's %s".formatted(job, names(arduino), PI_PINS));
  }

  /** After an error, any pin stands in so that reading can go on. */
  private Place pin(Node node, List<Place> able, String jobAndRemedy) {
    String name = spelled(node);
    for (Place place : able) {
      if (place.toString().equals(name)) {
        return take(node, place);
      }
    }
    node.error("is not the name of a pin that can " + jobAndRemedy);
    node.abandon();
    return able.get(0);
  }

  private Place take(Node node, Place place) {
    if (node.failed()) {
      return place;
    }
    taken.forEach(
        (other, where) -> {
          if (other.equals(place)) {
            node.error("is %s, which line %d uses too; change one".formatted(place, where.line()));
          }
        });
    taken.keySet().stream()
        .filter(other -> other.onSerial() && place.onSerial())
        .findFirst()
        .filter(first -> (first.kind() == Kind.COLUMN) != (place.kind() == Kind.COLUMN))
        .ifPresent(
            first ->
                node.error(
                    "cannot be mixed with "
                        + first
                        + "; use Arduino pins with the baja firmware, or columns with your own"));
    taken.putIfAbsent(place, node);
    return place;
  }

  private static String spelled(Node node) {
    return node.text().replace(" ", "").toUpperCase(Locale.ROOT);
  }

  private static List<Place> piPins() {
    return all(Kind.PI, IntStream.rangeClosed(Gpio.FIRST_PIN, Gpio.LAST_PIN).boxed().toList());
  }

  private static List<Place> all(Kind kind, List<Integer> numbers) {
    return numbers.stream().map(number -> new Place(kind, number)).toList();
  }
}
