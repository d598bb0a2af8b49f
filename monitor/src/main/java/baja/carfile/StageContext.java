package baja.carfile;

import baja.part.Place;
import baja.part.Torque;
import baja.yaml.Node;

/** One stage as it is being read, with its index and those of its two shafts. */
record StageContext(Assembly car, Link link, int index, int from, int to) {
  Node node() {
    return link.node();
  }

  /** The torque that the stage takes from its driving shaft. */
  Torque torqueIn() {
    return new Torque(from, index, true, car.defaults.ko(node()));
  }

  /** Names a gear or a sprocket on one of the two shafts, so that a key can hold it. */
  Place mount(Node wheel, String role, boolean driving) {
    String name = name(wheel, role);
    int shaft = driving ? from : to;
    car.hubs.put(name, new Torque(shaft, index, driving, 1));
    return new Place(name, shaft, index);
  }

  String name(Node wheel, String role) {
    Node name = wheel.get("name").or(link.name() + "-" + role);
    return car.claim(name, name.text());
  }

  /** Says which way the driven shaft turns: 1 for the same way as the driving shaft, or -1. */
  void turns(int sense) {
    if (!link.reverseOnly()) {
      car.shaft(to).sense = sense * car.shaft(from).sense;
    }
  }
}
