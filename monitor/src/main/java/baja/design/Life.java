package baja.design;

import baja.car.Car;
import baja.car.Duty;
import baja.drivetrain.Loads;
import baja.fatigue.Damage;
import baja.fatigue.PartDamage;
import baja.part.CarWear;
import baja.part.Part;
import java.util.List;

/**
 * The time until a part's worst mode reaches its limit, counted as in a run. It is infinite if
 * nothing wears the part.
 *
 * @param shortestS with every load at the top of its uncertainty
 */
public record Life(double nominalS, double shortestS, double longestS) {
  /** As the steps are gone through over and over. */
  static Life under(List<Duty> steps, Car car, Part part) {
    PartDamage sum = PartDamage.NONE;
    double timeS = 0;
    for (Duty step : steps) {
      PartDamage application = holdAndRelease(car, part, step, 0);
      PartDamage turning = holdAndRelease(car, part, step, step.timeS()).minus(application);
      sum =
          sum.plus(turning).plus(application.times(car.design().applicationsPerS() * step.timeS()));
      timeS += step.timeS();
    }
    Damage worst = sum.worst();
    return new Life(timeS / worst.nominal(), timeS / worst.high(), timeS / worst.low());
  }

  private static PartDamage holdAndRelease(Car car, Part part, Duty step, double timeS) {
    CarWear wear = new CarWear(List.of(part), car.loadUncertainty());
    Loads loads = step.loads(car.drivetrain());
    wear.add(loads, timeS);
    loads.setSteady(0, 0, false);
    wear.add(loads, 0);
    return wear.runDamage(0);
  }
}
