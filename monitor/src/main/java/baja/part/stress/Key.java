package baja.part.stress;

import static baja.units.Unit.MEGAPASCAL;
import static baja.units.Unit.MILLIMETRE;
import static baja.units.Unit.NEWTON;

import baja.part.Check;
import baja.part.Worksheet;
import java.util.List;

/** A parallel key, half of whose height bears on the hub. */
public record Key(double shaftDiameterM, double widthM, double heightM, double lengthM)
    implements Detail {

  @Override
  public String kind() {
    return "key";
  }

  @Override
  public String mode() {
    return "shear";
  }

  @Override
  public double fatiguePaPerNm() {
    return StressCycle.vonMises(crushingPa(1), shearPa(1));
  }

  @Override
  public double staticPaPerNm() {
    return Math.max(crushingPa(1), StressCycle.vonMises(0, shearPa(1)));
  }

  @Override
  public void write(double torqueNm, Worksheet sheet) {
    sheet.given("shaft diameter", "ds", shaftDiameterM, MILLIMETRE);
    sheet.given("width", "w", widthM, MILLIMETRE);
    sheet.given("height", "h", heightM, MILLIMETRE);
    sheet.given("length", "L", lengthM, MILLIMETRE);
    sheet.derive("force", "F", "2000 * T_max / ds", forceN(torqueNm), NEWTON);
    sheet.derive("shear stress", "tau", "F / (w * L)", shearPa(torqueNm), MEGAPASCAL);
    sheet.derive("crushing stress", "sigma_c", "2 * F / (h * L)", crushingPa(torqueNm), MEGAPASCAL);
    sheet.derive(
        "von Mises stress",
        "sigma",
        "sqrt(sigma_c^2 + 3 * tau^2)",
        torqueNm * fatiguePaPerNm(),
        MEGAPASCAL);
  }

  @Override
  public List<Check> check(double torqueNm, Strength strength, Worksheet sheet) {
    return List.of(
        strength.againstYield("crushing", "sigma_c", crushingPa(torqueNm), sheet),
        strength.againstYield(
            "yield", "(sqrt(3) * tau)", StressCycle.vonMises(0, shearPa(torqueNm)), sheet));
  }

  private double forceN(double torqueNm) {
    return 2 * torqueNm / shaftDiameterM;
  }

  private double shearPa(double torqueNm) {
    return forceN(torqueNm) / (widthM * lengthM);
  }

  private double crushingPa(double torqueNm) {
    return 2 * forceN(torqueNm) / (heightM * lengthM);
  }
}
