package baja.part;

import baja.car.Car;
import baja.carfile.CarFile;
import baja.drivetrain.Loads;
import baja.fatigue.PartDamage;
import baja.units.Unit;

/** A car on a test bench, where the input shaft's torque is measured. */
final class Bench {
  final Car car;
  final CarWear wear;
  final Loads loads;

  Bench(Car car) {
    this.car = car;
    wear = car.newWear();
    loads = new Loads(car.drivetrain());
  }

  Bench(String car) {
    this(CarFile.load(car));
  }

  Bench gear(String name) {
    loads.select(car.drivetrain().gearing(car.drivetrain().gears().indexOf(name), false));
    return this;
  }

  Bench run(double torqueNm, double rpm, double timeS) {
    loads.setSteady(Unit.RPM.toSi(rpm), torqueNm, true);
    wear.add(loads, timeS);
    return this;
  }

  /** Puts the torque on and takes it off again, with the shafts held. */
  Bench apply(double torqueNm, int times) {
    for (int i = 0; i < times; i++) {
      run(torqueNm, 0, 1).run(0, 0, 1);
    }
    return this;
  }

  int index(String position) {
    return car.parts().stream().map(Part::position).toList().indexOf(position);
  }

  PartDamage damage(String position) {
    return wear.runDamage(index(position));
  }

  double damage(String position, String mode) {
    return damage(position).modes().get(mode).nominal();
  }
}
