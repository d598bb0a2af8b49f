package baja.carfile;

import baja.part.JointAngles;
import baja.part.JointAngles.Angle;
import baja.part.Part;
import baja.part.rolling.Cardan;
import baja.yaml.Node;
import java.util.ArrayList;
import java.util.List;

/** Reads a Cardan joint and the angles that it works at. */
final class CardanReader {
  private CardanReader() {}

  static Part read(PartContext part) {
    Node node = part.node();
    JointAngles angles = angles(node.get("angles").orAssume("10 deg"));
    part.car().joints.put(part.name(), angles);
    double maxNm = Values.torque(node.get("max_torque"));
    double yieldNm = Values.optional(node.get("yield_torque"), Values::torque);
    if (yieldNm < maxNm) {
      node.get("yield_torque").error("is below max_torque; check both");
    }
    Defaults defaults = part.car().defaults;
    return new Cardan(
        part.place(),
        part.neededTorque(),
        angles,
        Values.torque(node.get("rated_torque")),
        maxNm,
        yieldNm,
        Values.angle(node.get("max_angle").orAssume("30 deg"), 1, 60),
        defaults.bearingReliability().a1(),
        defaults.designCycles(node));
  }

  private static JointAngles angles(Node node) {
    List<Angle> spread = new ArrayList<>();
    for (Node item : node.items()) {
      List<Node> pair = item.items();
      if (item.equals(node)) {
        spread.add(Angle.of(Values.angle(item, 0, 60), 1));
      } else if (pair.size() == 2) {
        spread.add(Angle.of(Values.angle(pair.get(0), 0, 60), Values.fraction(pair.get(1))));
      } else {
        item.error("must be an angle and its share of the time, as in [10 deg, 40 %]");
        spread.add(Angle.of(0, Double.NaN));
      }
    }
    double total = spread.stream().mapToDouble(Angle::share).sum();
    if (Math.abs(total - 1) > 0.011) {
      node.error("has shares that add up to " + Math.round(100 * total) + " %; make them 100 %");
    }
    return new JointAngles(spread.stream().map(a -> Angle.of(a.rad(), a.share() / total)).toList());
  }
}
