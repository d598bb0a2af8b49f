package baja.link.live;

import baja.car.Car;
import baja.carfile.CarFile;
import baja.fatigue.Damage;
import baja.fatigue.PartDamage;
import baja.link.mqtt.CarCard;
import baja.signal.Sample;
import baja.sim.Scenario;
import baja.sim.Simulator;
import baja.step.Monitor;

/** Pictures of a simulated car, a tenth of a second apart on a fake clock. */
public final class Film {
  public final Car car;
  public final Monitor monitor;

  private final Simulator simulator;
  private final Sample sample;
  private final Camera camera;
  private int pictures;

  public Film(String shipped) {
    car = CarFile.load(shipped);
    simulator = new Simulator(car.drivetrain(), 1, Scenario.ENDURANCE);
    sample = new Sample(simulator.channels().size());
    monitor = new Monitor(car, simulator.channels());
    camera = new Camera(CarCard.of(car.name(), car.source()), car.drivetrain(), monitor, 12, false);
  }

  /** Gives a part this much earlier damage, with a band from half to twice that. */
  public void wear(int part, double lifeUsed) {
    Damage damage = new Damage(lifeUsed, lifeUsed / 2, lifeUsed * 2);
    monitor
        .wear()
        .setEarlier(
            part,
            new PartDamage(
                monitor.wear().runDamage(part).entries().stream()
                    .map(entry -> new PartDamage.Entry(entry.mode(), entry.side(), damage))
                    .toList()));
  }

  public Picture next() {
    for (int i = 0; i < 10; i++) {
      simulator.next(sample);
      monitor.accept(sample);
    }
    return camera.take(++pictures / 10.0, false);
  }
}
