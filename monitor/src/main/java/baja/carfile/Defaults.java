package baja.carfile;

import baja.fatigue.PastKnee;
import baja.fatigue.Reliability;
import baja.units.Dimension;
import baja.yaml.Node;
import baja.yaml.Range;

/** What the {@code design} block says for every part. A part may give its own Ko, life or knee. */
record Defaults(
    double ko,
    double designCycles,
    PastKnee pastKnee,
    Reliability reliability,
    Reliability bearingReliability,
    double shaftSafetyFactor) {

  static Defaults read(Node design) {
    return new Defaults(
        // AGMA's value for a single-cylinder engine and moderate shock at the wheels.
        Values.factor(design.get("ko").orAssume("1.75")),
        Values.cycles(design.get("design_life").orAssume("1e6")),
        design.get("past_knee").or("same-slope").choice(PastKnee.class),
        reliability(design.get("reliability").or("99 %")),
        reliability(design.get("bearing_reliability").or("90 %")),
        design.get("shaft_safety_factor").or("2").number(Range.of(1, 10)));
  }

  double ko(Node part) {
    return part.get("ko").present() ? Values.factor(part.get("ko")) : ko;
  }

  double designCycles(Node part) {
    Node own = part.get("design_life");
    return own.present() ? Values.cycles(own) : designCycles;
  }

  PastKnee pastKnee(Node part) {
    Node own = part.get("past_knee");
    return own.present() ? own.choice(PastKnee.class) : pastKnee;
  }

  private static Reliability reliability(Node node) {
    double share = node.quantity(Dimension.FRACTION, Range.FRACTION);
    for (Reliability reliability : Reliability.values()) {
      if (Math.abs(reliability.share() - share) < 1e-9) {
        return reliability;
      }
    }
    node.error("has no published factors; choose 50, 90, 95, 99, 99.9 or 99.99 %");
    return Reliability.R99;
  }
}
