package baja.part.gear;

import static baja.units.Unit.MEGAPASCAL;

import baja.fatigue.PastKnee;
import baja.fatigue.SnCurve;
import baja.part.Worksheet;

/**
 * What a gear's teeth can bear, to AGMA.
 *
 * @param reversed an idler or a planet, whose teeth are bent both ways
 */
public record GearStrength(
    double stPa,
    double scPa,
    Treatment treatment,
    PastKnee pastKnee,
    double kt,
    double kr,
    double ch,
    boolean reversed,
    double designCycles) {
  private static final double REVERSED_BENDING = 0.7;

  SnCurve bending() {
    return treatment.bending(stPa * (reversed ? REVERSED_BENDING : 1) / (kt * kr), pastKnee);
  }

  SnCurve pitting() {
    return treatment.pitting(scPa * ch / (kt * kr), pastKnee);
  }

  /** Writes the strengths S_b and S_c at the design life. */
  void write(Worksheet sheet) {
    sheet.given("design life in cycles", "N", designCycles);
    sheet.given("temperature factor", "KT", kt);
    sheet.given("reliability factor", "KR", kr);
    sheet.given("allowable bending stress", "St", stPa, MEGAPASCAL);
    sheet.given(
        "bending life factor at N", "Y_N", treatment.bending(1, pastKnee).strength(designCycles));
    sheet.derive(
        reversed ? "bending strength, reversed" : "bending strength",
        "S_b",
        (reversed ? REVERSED_BENDING + " * " : "") + "St * Y_N / (KT * KR)",
        bending().strength(designCycles),
        MEGAPASCAL);
    sheet.given("allowable contact stress", "Sc", scPa, MEGAPASCAL);
    sheet.given(
        "pitting life factor at N", "Z_N", treatment.pitting(1, pastKnee).strength(designCycles));
    sheet.given("hardness ratio factor", "CH", ch);
    sheet.derive(
        "pitting strength",
        "S_c",
        "Sc * Z_N * CH / (KT * KR)",
        pitting().strength(designCycles),
        MEGAPASCAL);
  }
}
