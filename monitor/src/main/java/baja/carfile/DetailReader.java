package baja.carfile;

import static baja.carfile.Values.size;

import baja.part.JointAngles;
import baja.part.Part;
import baja.part.Torque;
import baja.part.shaft.Force;
import baja.part.shaft.Resultant;
import baja.part.stress.Detail;
import baja.part.stress.HotSpot;
import baja.part.stress.Key;
import baja.part.stress.Pin;
import baja.part.stress.Spline;
import baja.part.stress.StressedPart;
import baja.yaml.Node;
import baja.yaml.Range;

/** Reads keys, splines, hot spots and pins. */
final class DetailReader {
  private DetailReader() {}

  static Part key(PartContext part) {
    Node node = part.node();
    Key key =
        new Key(
            size(node.get("shaft_diameter")),
            size(node.get("width")),
            size(node.get("height")),
            size(node.get("length")));
    if (Math.max(key.widthM(), key.heightM()) >= key.shaftDiameterM()) {
      node.error("is as large as its shaft; check width, height and shaft_diameter");
    }
    // Marin's diameter for a rectangle that does not rotate.
    return twisted(part, key, "steel-1020", 0.808 * Math.sqrt(key.widthM() * key.heightM()));
  }

  static Part spline(PartContext part) {
    Node node = part.node();
    double pitchM = size(node.get("pitch_diameter"));
    double rootM = size(node.get("root_diameter"));
    if (rootM >= pitchM) {
      node.get("root_diameter").error("must be below pitch_diameter");
    }
    Node friction = node.get("sliding_friction");
    Node outer = node.get("outer_diameter");
    double outerM = outer.present() ? size(outer) : pitchM;
    double mu = friction.present() ? friction.number(Range.of(0.01, 1)) : 0;
    if (mu > 0) {
      part.axle()
          .slidingSplines
          .add(new Force(part.name(), part.neededTorque(), outerM / 2, 0, 0, 0, 0, mu, 0));
    }
    Spline spline =
        new Spline(
            pitchM,
            rootM,
            size(node.get("length")),
            Values.fraction(node.get("load_share").or("25 %")),
            Values.factor(node.get("kf").orAssume("2")),
            2 * mu / outerM);
    return twisted(part, spline, "steel-4140", pitchM);
  }

  static Part hotSpot(PartContext part) {
    Node node = part.node();
    HotSpot spot =
        new HotSpot(Values.stress(node.get("stress")), Values.torque(node.get("at_torque")));
    return twisted(part, spot, "", 0);
  }

  static Part pin(PartContext part) {
    Node node = part.node();
    Axle axle = part.axle();
    if (axle.isShaft()) {
      axle.complain(node.get("shaft"), "must name the idler or the planet that turns on the pin");
    }
    Pin pin =
        new Pin(
            size(node.get("diameter")),
            size(node.get("length")),
            node.get("ends").orAssume("supported").choice(Pin.Ends.class),
            Values.factor(node.get("kf")),
            Resultant.ofAll(axle.forces).sizePerNm());
    return new StressedPart(
        part.place(),
        new Torque(axle.spin.shaft(), axle.stage, true, part.ko()),
        JointAngles.NONE,
        pin,
        // Marin's diameter for a round bar that does not rotate.
        StrengthReader.read(part, "steel-4140", 0.37 * pin.diameterM()));
  }

  private static Part twisted(PartContext part, Detail detail, String usualMetal, double sizeM) {
    return new StressedPart(
        part.place(),
        part.neededTorque(),
        part.joint(),
        detail,
        StrengthReader.read(part, usualMetal, sizeM));
  }
}
