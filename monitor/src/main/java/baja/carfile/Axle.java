package baja.carfile;

import baja.part.Place;
import baja.part.Spin;
import baja.part.shaft.Beam;
import baja.part.shaft.Force;
import baja.yaml.Node;
import java.util.ArrayList;
import java.util.List;

/** Something that parts can sit on: a shaft of the drivetrain, or that of an idler or a planet. */
final class Axle {
  /** Empty if the name could not be read. */
  final String name;

  final Spin spin;

  /** {@link Place#NO_STAGE} for a shaft of the drivetrain, the only kind that carries torque. */
  final int stage;

  final List<Force> forces = new ArrayList<>();
  final List<Force> slidingSplines = new ArrayList<>();

  /** What pushes on it with a force that the car file does not describe. */
  final List<String> unknownForces = new ArrayList<>();

  /** Its bearings that take radial load, as they are written. */
  final List<Node> supports = new ArrayList<>();

  boolean hasThrustBearing;

  /** 1 if it turns as the input shaft does in a forward gear, or -1. */
  int sense = 1;

  Axle(String name, Spin spin, int stage) {
    this.name = name;
    this.spin = spin;
    this.stage = stage;
  }

  Place place(String position) {
    return new Place(position, spin.shaft(), stage);
  }

  boolean isShaft() {
    return stage == Place.NO_STAGE;
  }

  /** Records an error about a part on it, unless the real mistake is in its name. */
  void complain(Node part, String complaint) {
    if (!name.isEmpty()) {
      part.error(complaint);
    }
  }

  List<Force> forces(double ko) {
    return forces.stream().map(force -> force.withKo(ko)).toList();
  }

  /** The shaft on two supports, for a part that needs to know where every force is. */
  Beam beam(Node part, double aM, double bM, double ko) {
    if (forces.isEmpty()) {
      complain(part, "has no gear, sprocket or pulley on '" + name + "' to load it; describe one");
    }
    if (Math.abs(aM - bM) < 1e-3) {
      complain(part, "needs two supports that are apart; check the position of each");
    }
    for (Force force : forces) {
      if (Double.isInfinite(force.atM())) {
        complain(part, "needs to know where " + force.name() + " is on the shaft; give it an 'at'");
      }
    }
    unknownForces.forEach(source -> part.assume("no force from " + source));
    return new Beam(forces(ko), aM, bM);
  }
}
