package baja.design;

import baja.car.Car;
import baja.car.Duty;
import baja.drivetrain.Cvt;
import baja.drivetrain.Drivetrain;
import baja.drivetrain.Gearing;
import baja.error.BadInputException;
import java.util.Comparator;
import java.util.List;

/**
 * A car at its design point.
 *
 * @param gearings those that are looked at, lowest gear first
 * @param cvtRatio NaN for a car with no CVT
 */
public record Study(Car car, List<Gearing> gearings, double cvtRatio) {
  /** In every gear, with the CVT in its low ratio. */
  public static Study of(Car car) {
    Cvt cvt = car.drivetrain().cvt();
    return new Study(
        car, car.drivetrain().drivingGearings(), cvt == null ? Double.NaN : cvt.lowRatio());
  }

  public Study inGear(String name) {
    List<Gearing> chosen =
        gearings.stream().filter(one -> one.gearName().equalsIgnoreCase(name.strip())).toList();
    if (chosen.isEmpty()) {
      List<String> names = gearings.stream().map(Gearing::gearName).distinct().toList();
      throw new BadInputException(
          car.drivetrain().gears().isEmpty()
              ? "--gear: " + car.name() + " has one fixed ratio; leave the option out."
              : "--gear: %s does not drive in gear '%s'; choose from %s."
                  .formatted(car.name(), name, String.join(", ", names)));
    }
    return new Study(car, chosen, cvtRatio);
  }

  /** With the engine at the same torque and speed. */
  public Study atCvtRatio(double ratio) {
    Cvt cvt = car.drivetrain().cvt();
    if (cvt == null) {
      throw new BadInputException(
          "--cvt-ratio: " + car.name() + " has no CVT; leave the option out.");
    }
    if (!(ratio >= cvt.highRatio() && ratio <= cvt.lowRatio())) {
      throw new BadInputException(
          "--cvt-ratio: the CVT of %s cannot reach %s; give a ratio from %s to %s."
              .formatted(car.name(), ratio, cvt.highRatio(), cvt.lowRatio()));
    }
    return new Study(car, gearings, ratio);
  }

  /** The design point in each of the gearings. */
  public List<Duty> points() {
    Cvt cvt = car.drivetrain().cvt();
    double shift = cvt == null ? 1 : cvtRatio / cvt.lowRatio();
    Duty point = car.design().point();
    return gearings.stream()
        .map(
            gearing ->
                new Duty(
                    gearing,
                    point.inputNm() * shift,
                    point.inputRadPerS() / shift,
                    point.jointAngleRad(),
                    point.timeS()))
        .toList();
  }

  public List<Performance> performance() {
    Drivetrain drivetrain = car.drivetrain();
    return points().stream().map(point -> Performance.of(drivetrain, point)).toList();
  }

  /** Each part in the gearing that is hardest on it, weakest first. */
  public List<Rating> ratings() {
    List<Duty> points = points();
    return car.parts().stream()
        .map(part -> Rating.of(car, part, points))
        .sorted(Comparator.comparingDouble(Rating::safetyFactor))
        .toList();
  }
}
