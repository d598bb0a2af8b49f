package baja.carfile;

import baja.part.Place;
import baja.part.Spin;
import baja.part.shaft.Force;
import java.util.ArrayList;
import java.util.List;

/** Something that parts can sit on: a shaft of the drivetrain, or that of an idler or a planet. */
final class Axle {
  final String name;
  final Spin spin;

  /** {@link Place#NO_STAGE} for a shaft of the drivetrain, the only kind that carries torque. */
  final int stage;

  final List<Force> forces = new ArrayList<>();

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
}
