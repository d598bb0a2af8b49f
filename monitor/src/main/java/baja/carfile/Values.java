package baja.carfile;

import baja.units.Dimension;
import baja.units.Unit;
import baja.yaml.Node;
import baja.yaml.Range;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** The kinds of value in a car file, each with limits wide enough for any car but a wrong unit. */
final class Values {
  private static final Range AT_LEAST_ONE = Range.of(1, 100);

  private Values() {}

  /** NaN if it is not given. */
  static double optional(Node node, ToDoubleFunction<Node> read) {
    return node.present() ? read.applyAsDouble(node) : Double.NaN;
  }

  static double optional(Node node, Range range) {
    return node.present() ? node.number(range) : Double.NaN;
  }

  /** A factor such as Ko or Km, which can only make things worse; 1 if it is not given. */
  static double factor(Node node) {
    return node.or("1").number(AT_LEAST_ONE);
  }

  static double size(Node node) {
    return node.quantity(Dimension.LENGTH, Range.of(1e-4, 2));
  }

  /** Along a shaft, from any point of it. */
  static double position(Node node) {
    return node.quantity(Dimension.LENGTH, Range.of(-5, 5));
  }

  /** Of a gear or a sprocket, where it may be left out: infinite if it is, and NaN if wrong. */
  static double positionIfGiven(Node node) {
    return node.present() ? position(node) : Double.POSITIVE_INFINITY;
  }

  static double stress(Node node) {
    return node.quantity(Dimension.STRESS, Range.of(1e5, 1e10));
  }

  static double force(Node node) {
    return node.quantity(Dimension.FORCE, Range.of(10, 1e7));
  }

  static double torque(Node node) {
    return node.quantity(Dimension.TORQUE, Range.of(0.1, 1e5));
  }

  static double rotation(Node node) {
    return node.quantity(Dimension.ROTATION_SPEED, Range.of(Unit.RPM.toSi(1), Unit.RPM.toSi(1e5)));
  }

  static double inertia(Node node) {
    return node.quantity(Dimension.INERTIA, Range.of(1e-5, 100));
  }

  static double fraction(Node node) {
    return node.quantity(Dimension.FRACTION, Range.of(0.01, 1));
  }

  static double angle(Node node, double leastDeg, double mostDeg) {
    return node.quantity(
        Dimension.ANGLE, Range.of(Unit.DEGREE.toSi(leastDeg), Unit.DEGREE.toSi(mostDeg)));
  }

  static double direction(Node node) {
    return angle(node.or("0 deg"), -360, 360);
  }

  static double cycles(Node node) {
    return node.number(Range.of(1e3, 1e11));
  }

  /** The name of a shaft, stage or position, which also stands in channels, topics and commands. */
  static String name(Node node, String written) {
    String name = written.toLowerCase(Locale.ROOT);
    if (!node.failed() && !name.matches("[a-z0-9][a-z0-9_-]{0,39}")) {
      node.error("needs a name of up to 40 letters, digits, - and _, such as pinion-1");
    }
    return name;
  }

  /** Complains of a key that cannot stand beside another. */
  static void notBoth(Node kept, Node other) {
    if (kept.present() && other.present()) {
      other.error("cannot be given with " + kept.key() + "; keep one of them");
    }
  }
}
