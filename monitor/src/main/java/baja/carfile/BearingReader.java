package baja.carfile;

import static baja.carfile.Values.optional;

import baja.part.Part;
import baja.part.rolling.Bearing;
import baja.part.rolling.BearingRating;
import baja.part.shaft.Reaction;
import baja.part.shaft.Thrust;
import baja.yaml.Node;
import baja.yaml.Range;
import java.util.List;

/** Reads a bearing, whose load follows from where it is. */
final class BearingReader {
  private BearingReader() {}

  /** Makes a bearing known to its shaft. All are mounted before any is read. */
  static void mount(PartContext part) {
    if (type(part.node()) == BearingRating.Type.THRUST) {
      part.axle().hasThrustBearing = true;
    } else {
      part.axle().supports.add(part.node());
    }
  }

  static Part read(PartContext part) {
    Node node = part.node();
    BearingRating.Type type = type(node);
    Node x = node.get("radial_factor");
    Node y = node.get("axial_factor");
    boolean ownFactors = x.present() || y.present();
    BearingRating rating =
        new BearingRating(
            type,
            Values.force(node.get("c")),
            Values.force(node.get("c0")),
            ownFactors ? x.number(Range.FRACTION) : Double.NaN,
            ownFactors ? y.number(Range.of(0.1, 10)) : Double.NaN,
            optional(node.get("max_speed"), Values::rotation));
    Defaults defaults = part.car().defaults;
    return new Bearing(
        part.place(),
        part.axle().spin,
        type == BearingRating.Type.THRUST ? Reaction.ofAll(List.of()) : radial(part),
        axial(part, type, ownFactors),
        rating,
        defaults.bearingReliability().a1(),
        defaults.designCycles(node));
  }

  private static BearingRating.Type type(Node node) {
    return node.get("type").orAssume("ball").choice(BearingRating.Type.class);
  }

  private static Reaction radial(PartContext part) {
    Node node = part.node();
    Axle axle = part.axle();
    List<Node> others = axle.supports.stream().filter(other -> !other.equals(node)).toList();
    if (others.size() == 1) {
      double atM = Values.position(node.get("at"));
      return Reaction.of(axle.beam(node, atM, Values.position(others.get(0).get("at")), part.ko()));
    }
    optional(node.get("at"), Values::position);
    if (axle.supports.indexOf(node) > 1) {
      axle.complain(
          node, "is a third bearing on '" + axle.name + "'; statics can only share a load by two");
    } else if (others.isEmpty() && axle.isShaft() && part.car().understood) {
      axle.complain(node, "is the only bearing on '" + axle.name + "'; add the other one");
    }
    return Reaction.ofAll(axle.forces(part.ko()));
  }

  /** With no thrust bearing, each bearing that can take thrust is given all of it. */
  private static Thrust axial(PartContext part, BearingRating.Type type, boolean ownFactors) {
    Axle axle = part.axle();
    Thrust thrust =
        new Thrust(
            axle.forces(part.ko()),
            axle.slidingSplines.stream().map(force -> force.withKo(part.ko())).toList());
    if (type == BearingRating.Type.THRUST) {
      if (!thrust.present()) {
        axle.complain(part.node(), "has no helical gear or sliding spline to load it; remove it");
      }
      return thrust;
    }
    boolean able = type == BearingRating.Type.BALL || ownFactors;
    Node takes = part.node().get("takes_thrust");
    if (!takes.or(able && !axle.hasThrustBearing ? "yes" : "no").flag()) {
      return Thrust.NONE;
    }
    if (!able) {
      takes.error("needs the catalogue's radial_factor and axial_factor; add them");
    }
    return thrust;
  }
}
