package baja.part.rolling;

import static baja.units.Unit.NEWTON;
import static baja.units.Unit.RPM;

import baja.drivetrain.Loads;
import baja.fatigue.SnCurve;
import baja.part.Check;
import baja.part.Mode;
import baja.part.Part;
import baja.part.PartWear;
import baja.part.Place;
import baja.part.Spin;
import baja.part.Worksheet;
import baja.part.shaft.Reaction;
import baja.part.shaft.Thrust;
import java.util.List;
import java.util.Optional;

/**
 * A rolling bearing, with the life of ISO 281: a1 (C / P)^p million revolutions.
 *
 * @param spin of one ring against the other
 * @param a1 the reliability factor
 */
public record Bearing(
    Place place,
    Spin spin,
    Reaction radial,
    Thrust axial,
    BearingRating rating,
    double a1,
    double designTurns)
    implements Part {

  @Override
  public String kind() {
    return "bearing";
  }

  @Override
  public List<Mode> modes() {
    SnCurve curve = SnCurve.through(a1 * 1e6, rating.dynamicN(), rating.type().lifeExponent());
    return List.of(Mode.of("rolling", curve, NEWTON));
  }

  @Override
  public void wear(Loads loads, double dtS, PartWear wear) {
    double radialN = radial.newtons(loads);
    double axialN = axial.present() ? axial.newtons(loads) : 0;
    wear.count(0, 0, rating.equivalentN(radialN, axialN), spin.turns(loads, dtS));
    wear.load(rating.staticEquivalentN(radialN, axialN) / rating.staticN());
    if (rating.maxRadPerS() > 0) {
      wear.speed(spin.radPerS(loads) / rating.maxRadPerS());
    }
  }

  @Override
  public List<Check> check(Loads loads, Worksheet sheet) {
    double radialN = rating.type() == BearingRating.Type.THRUST ? 0 : radial.write(loads, sheet);
    double axialN = axial.write(loads, sheet);
    rating.write(radialN, axialN, sheet);
    sheet.given("life exponent", "p", rating.type().lifeExponent());
    sheet.given("reliability factor", "a1", a1);
    sheet.given("design life in revolutions", "N", designTurns);
    Check rolling = modes().get(0).check(rating.equivalentN(radialN, axialN), designTurns);
    sheet.derive(
        "load that lasts the design life",
        "P_N",
        "C * (a1 * 1e6 / N)^(1 / p)",
        rolling.capacity(),
        NEWTON);
    double standingN = rating.staticEquivalentN(radialN, axialN);
    return List.of(
        sheet.check(rolling, "P_N", "P"),
        sheet.check(new Check("static", standingN, rating.staticN(), NEWTON), "C0", "P0"));
  }

  @Override
  public Optional<Check> checkSpeed(Loads loads, Worksheet sheet) {
    if (Double.isNaN(rating.maxRadPerS())) {
      return Optional.empty();
    }
    double topRadPerS = sheet.given("top speed", "top", spin.radPerS(loads), RPM);
    sheet.given("speed limit", "limit", rating.maxRadPerS(), RPM);
    return Optional.of(
        sheet.check(new Check("speed", topRadPerS, rating.maxRadPerS(), RPM), "limit", "top"));
  }
}
