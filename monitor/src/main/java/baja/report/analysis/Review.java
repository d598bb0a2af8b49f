package baja.report.analysis;

import baja.car.Car;
import baja.fatigue.Damage;
import baja.store.CarHistory;
import baja.units.Unit;
import java.io.IOException;
import java.util.List;

/**
 * All that a review says about some runs. Damage comes from the ledger; the duty and the timeline
 * come from playing the stored samples again.
 *
 * @param car the car file of the last run
 * @param laterRuns how many runs came after these; whole lives include them
 * @param earlierRecord whether the database holds runs from before the car's card was replaced
 */
public record Review(
    String carName,
    Car car,
    Scope scope,
    int laterRuns,
    boolean earlierRecord,
    List<Verdict> verdicts,
    Wear wear,
    Duty duty,
    List<Occurrence> alerts,
    Quality quality) {

  public static Review of(CarHistory history, Scope scope) throws IOException {
    Car car = history.car(scope.last());
    Wear wear = Wear.of(history, scope);
    Duty duty = Duty.of(history, scope, car, wear.weakness(wear.worst()));
    Quality quality = Quality.of(history, scope, duty.totals().samples());
    return new Review(
        history.name(),
        car,
        scope,
        (int) history.runs().stream().filter(run -> run.number() > scope.last().number()).count(),
        history.hasEarlierRecord(),
        new Judge(history, scope, wear, duty, quality).verdicts(),
        wear,
        duty,
        Occurrence.in(history, scope),
        quality);
  }

  public Timeline timeline() {
    return duty.timeline();
  }

  public List<Verdict> verdicts(Finding.Action action) {
    return verdicts.stream().filter(verdict -> verdict.finding().action() == action).toList();
  }

  /** The weakest first. */
  public List<Sizing> sizings() {
    return sizings(duty);
  }

  List<Sizing> sizings(Duty ofAnyCar) {
    boolean trusted = quality.sawDriving() && !quality.brief();
    return Sizing.of(ofAnyCar, car.alertLimits().raceLengthS(), trusted);
  }

  /** How many times these runs' driving goes into one full race; NaN if the car never drove. */
  public double perRace() {
    double runningS = duty.totals().runningS();
    return runningS > 0 ? car.alertLimits().raceLengthS() / runningS : Double.NaN;
  }

  /** What an hour of this driving costs at a position; NaN if that was not seen. */
  public Damage perHour(String position) {
    return wear.runningS() > 0 && wear.covers(position)
        ? wear.at(position).worst().times(1 / Unit.HOUR.fromSi(wear.runningS()))
        : Verdict.UNKNOWN;
  }

  public double designInputNm() {
    return duty.input().designNm();
  }
}
