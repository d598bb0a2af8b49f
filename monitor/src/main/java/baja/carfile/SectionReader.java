package baja.carfile;

import baja.part.JointAngles;
import baja.part.Part;
import baja.part.Worksheet;
import baja.part.shaft.Bending;
import baja.part.shaft.CrossSection;
import baja.part.shaft.ShaftSection;
import baja.units.Dimension;
import baja.yaml.Node;
import baja.yaml.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one section of a shaft, with its notch and what bends it. */
final class SectionReader {
  /** First estimates of Kt and Kts (Shigley, chapter 7). */
  private enum Notch {
    NONE(1, 1),
    ROUND_SHOULDER(1.7, 1.5),
    SHARP_SHOULDER(2.7, 2.2),
    KEYSEAT(2.14, 3.0),
    RING_GROOVE(5.0, 3.0);

    private final double kt;
    private final double kts;

    Notch(double kt, double kts) {
      this.kt = kt;
      this.kts = kts;
    }
  }

  private SectionReader() {}

  static Part read(PartContext part) {
    Node node = part.node();
    double diameterM = Values.size(node.get("diameter"));
    double boreM = node.get("bore").or("0 mm").quantity(Dimension.LENGTH, Range.of(0, 2));
    if (boreM >= diameterM) {
      node.get("bore").error("must be below the diameter");
    }
    Worksheet sheet = new Worksheet();
    double kf = notchFactor(node, false, sheet);
    double kfs = notchFactor(node, true, sheet);
    JointAngles joint = part.joint();
    return new ShaftSection(
        part.place(),
        new ShaftSection.Loading(part.axle().spin, part.torque(), bending(part), joint),
        new CrossSection(diameterM, boreM, kf, kfs, sheet.lines()),
        StrengthReader.read(part, "steel-4140", diameterM),
        part.car().defaults.shaftSafetyFactor());
  }

  private static double notchFactor(Node node, boolean shear, Worksheet sheet) {
    String s = shear ? "s" : "";
    String meaning = "notch factor in " + (shear ? "shear" : "bending");
    Node kf = node.get("kf" + s);
    Node kt = node.get("kt" + s);
    Node q = node.get("q" + s);
    Values.notBoth(kf, kt);
    Values.notBoth(kf, q);
    if (kf.present()) {
      return sheet.given(meaning, "Kf" + s, Values.factor(kf));
    }
    double concentration;
    if (kt.present()) {
      concentration = Values.factor(kt);
    } else {
      Notch notch = node.get("notch").orAssume("keyseat").choice(Notch.class);
      concentration = shear ? notch.kts : notch.kt;
    }
    sheet.given("stress concentration", "Kt" + s, concentration);
    double sensitivity =
        sheet.given("notch sensitivity", "q" + s, q.or("1").number(Range.of(0, 1)));
    return sheet.derive(
        meaning,
        "Kf" + s,
        "1 + q" + s + " * (Kt" + s + " - 1)",
        1 + sensitivity * (concentration - 1));
  }

  private static @Nullable Bending bending(PartContext part) {
    Node node = part.node();
    Axle axle = part.axle();
    Node at = node.get("at");
    Node own = node.get("supports");
    Values.notBoth(node.get("behind_joint"), at);
    if (!at.present() && !own.present() && part.torque() != null) {
      if (!node.get("behind_joint").present()) {
        node.assume("no bending, as it has no 'at'");
      }
      return null;
    }
    double atM = Values.position(at);
    List<Node> supports =
        own.present() ? own.items() : axle.supports.stream().map(one -> one.get("at")).toList();
    if (supports.size() != 2) {
      if (own.present() || (supports.isEmpty() && part.car().understood) || !axle.isShaft()) {
        axle.complain(
            node, "needs two bearings on '" + axle.name + "', or 'supports: [0 mm, 100 mm]'");
      }
      return null;
    }
    double aM = Values.position(supports.get(0));
    return new Bending(axle.beam(node, aM, Values.position(supports.get(1)), part.ko()), atM);
  }
}
