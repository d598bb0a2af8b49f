package baja.carfile;

import baja.fatigue.SnCurve;
import baja.part.Place;
import baja.part.rolling.Chain;
import baja.part.rolling.ChainDrive;
import baja.part.shaft.Force;
import baja.units.Dimension;
import baja.yaml.Node;
import baja.yaml.Range;

/** Reads a roller chain and its two sprockets. */
final class ChainReader {
  private ChainReader() {}

  /** Adds the chain and its pull to the car, and returns the ratio. */
  static double read(StageContext stage) {
    Node node = stage.node();
    Node driver = node.get("driver");
    Node driven = node.get("driven");
    ChainDrive drive =
        new ChainDrive(
            driver.get("teeth").integer(7, 200),
            driven.get("teeth").integer(7, 200),
            Values.size(node.get("pitch")),
            Values.size(node.get("centres")));
    if (drive.centresM() <= (drive.driverDiameterM() + drive.drivenDiameterM()) / 2) {
      node.get("centres").error("is so short that the sprockets overlap; check it and the pitch");
    }
    Node chain = node.get("chain");
    double fatigueN = Values.force(chain.get("fatigue_strength"));
    double breakingN = Values.force(chain.get("breaking_load"));
    if (fatigueN >= breakingN) {
      chain.get("fatigue_strength").error("must be below breaking_load");
    }
    double kneeCycles = Values.cycles(chain.get("fatigue_cycles").orAssume("3e6"));
    SnCurve curve =
        SnCurve.through(
            kneeCycles, fatigueN, chain.get("slope").orAssume("6").number(Range.of(2, 30)));
    Defaults defaults = stage.car().defaults;
    stage
        .car()
        .parts
        .add(
            new Chain(
                new Place(stage.name(chain, "chain"), stage.from(), stage.index()),
                stage.torqueIn(),
                drive,
                defaults.pastKnee(node).extend(curve, kneeCycles),
                breakingN,
                Values.optional(
                    chain.get("max_speed"),
                    limit -> limit.quantity(Dimension.SPEED, Range.of(0.1, 100))),
                defaults.designCycles(node)));

    Force pull =
        new Force(
            stage.mount(driver, "driver", true).position(),
            stage.torqueIn(),
            drive.driverDiameterM() / 2,
            Values.positionIfGiven(driver.get("at")),
            Values.direction(node.get("direction")),
            1,
            0,
            0,
            0);
    String other = stage.mount(driven, "driven", false).position();
    stage.car().shaft(stage.from()).forces.add(pull);
    stage
        .car()
        .shaft(stage.to())
        .forces
        .add(pull.reaction(other, Values.positionIfGiven(driven.get("at")), 0));
    return (double) drive.drivenTeeth() / drive.driverTeeth();
  }
}
