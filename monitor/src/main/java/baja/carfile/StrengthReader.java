package baja.carfile;

import static baja.carfile.Values.optional;
import static baja.units.Unit.MEGAPASCAL;

import baja.part.Worksheet;
import baja.part.stress.Criterion;
import baja.part.stress.Finish;
import baja.part.stress.Marin;
import baja.part.stress.Strength;
import baja.yaml.Node;
import baja.yaml.Range;
import java.util.List;

/** Reads a part's material and its Marin factors, any of which the team may give. */
final class StrengthReader {
  private static final Range FACTOR = Range.of(0.05, 1.5);

  private StrengthReader() {}

  /** With no usual material the file must name one. A size of 0 takes no size factor. */
  static Strength read(PartContext part, String usualMaterial, double sizeM) {
    Node node = part.node();
    Node named = node.get("material");
    Material material =
        part.car()
            .materials
            .forStress(usualMaterial.isEmpty() ? named : named.orAssume(usualMaterial));
    Worksheet sheet = new Worksheet();
    double sutPa = sheet.given("ultimate strength", "Sut", material.ultimatePa(), MEGAPASCAL);
    sheet.given("yield strength", "Sy", material.yieldPa(), MEGAPASCAL);
    Node se = node.get("se");
    for (String factor : List.of("finish", "ka", "kb", "kc", "kd", "ke")) {
      Values.notBoth(se, node.get(factor));
    }
    double sePa =
        se.present()
            ? sheet.given("endurance limit", "Se", Values.stress(se), MEGAPASCAL)
            : enduranceLimitPa(part, material, sizeM, sheet);
    double f =
        sheet.givenOr(
            "share of Sut that lasts 1000 cycles",
            "f",
            material.f(),
            () -> Marin.shortLifeFraction(sutPa, sheet));
    if (sePa > 0.95 * f * sutPa) {
      node.error("has an endurance limit too near its ultimate strength; check both");
    }
    return new Strength(
        sutPa,
        material.yieldPa(),
        sePa,
        Strength.line(
            f * sutPa, sePa, material.enduranceCycles(), part.car().defaults.pastKnee(node)),
        node.get("criterion").or("goodman").choice(Criterion.class),
        sheet.lines());
  }

  private static double enduranceLimitPa(
      PartContext part, Material material, double sizeM, Worksheet sheet) {
    Node node = part.node();
    Node finish = node.get("finish");
    Values.notBoth(node.get("ka"), finish);
    double sutPa = material.ultimatePa();
    double specimenPa =
        Double.isNaN(material.enduranceLimitPa())
            ? Marin.specimenLimitPa(sutPa, sheet)
            : sheet.given(
                "endurance limit of a specimen", "Se'", material.enduranceLimitPa(), MEGAPASCAL);
    double ka =
        sheet.givenOr(
            "surface factor",
            "ka",
            optional(node.get("ka"), FACTOR),
            () -> finish.orAssume("machined").choice(Finish.class).surfaceFactor(sutPa, sheet));
    double kb =
        sheet.givenOr(
            "size factor",
            "kb",
            optional(node.get("kb"), FACTOR),
            () -> sizeM > 0 ? Marin.sizeFactor(sizeM, sheet) : sheet.given("size factor", "kb", 1));
    double kc = sheet.given("load factor", "kc", node.get("kc").or("1").number(FACTOR));
    double kd = sheet.given("temperature factor", "kd", node.get("kd").or("1").number(FACTOR));
    Node ownKe = node.get("ke");
    double ke = ownKe.present() ? ownKe.number(FACTOR) : part.car().defaults.reliability().ke();
    sheet.given("reliability factor", "ke", ke);
    return sheet.derive(
        "endurance limit",
        "Se",
        "ka * kb * kc * kd * ke * Se'",
        ka * kb * kc * kd * ke * specimenPa,
        MEGAPASCAL);
  }
}
