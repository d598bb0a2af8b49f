package baja.cli;

import baja.alert.Alert;
import baja.alert.AlertKind;
import baja.alert.AlertState;
import baja.car.Car;
import baja.fatigue.PartDamage;
import baja.part.Part;
import baja.run.Run;
import baja.run.RunListener;
import baja.step.RunTotals;
import baja.step.StepListener;
import baja.torque.Shock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;

/** What the logs of one {@code replay} add up to. */
final class ReplayResult implements RunListener {
  private static final int SHOCKS_LISTED = 100;

  /** The time is from the start of its run. */
  record ListedShock(int run, double timeS, double durationS, double peakTorqueNm) {}

  record ListedRun(int run, String log, String event, double durationS) {}

  private final Car car;
  private final PartDamage[] damage;
  private final List<ListedRun> runs = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final Map<AlertKind, Alert> alerts = new EnumMap<>(AlertKind.class);
  private final Queue<ListedShock> hardestShocks =
      new PriorityQueue<>(Comparator.comparingDouble(shock -> Math.abs(shock.peakTorqueNm())));
  private RunTotals totals = RunTotals.NONE;

  ReplayResult(Car car) {
    this.car = car;
    damage = new PartDamage[car.parts().size()];
    Arrays.fill(damage, PartDamage.NONE);
  }

  @Override
  public void onStart(Run run) {
    run.monitor()
        .alerts()
        .listen(
            alert -> {
              if (alert.state() == AlertState.ACTIVE) {
                alerts.put(alert.kind(), alert);
              }
            });
    run.monitor()
        .listen(
            new StepListener() {
              @Override
              public void onShock(Shock shock) {
                hardestShocks.add(
                    new ListedShock(
                        run.number(), shock.timeS(), shock.durationS(), shock.peakTorqueNm()));
                if (hardestShocks.size() > SHOCKS_LISTED) {
                  hardestShocks.remove();
                }
              }
            });
  }

  void add(Run run, String log) {
    RunTotals ofRun = run.monitor().totals();
    totals = totals.plus(ofRun);
    runs.add(new ListedRun(run.number(), log, run.event(), ofRun.durationS()));
    for (int i = 0; i < damage.length; i++) {
      damage[i] = damage[i].plus(run.monitor().wear().runDamage(i));
    }
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  Car car() {
    return car;
  }

  RunTotals totals() {
    return totals;
  }

  List<ListedRun> runs() {
    return runs;
  }

  List<String> warnings() {
    return warnings;
  }

  /** The latest of each kind, worst first. */
  List<Alert> alerts() {
    return List.copyOf(alerts.values());
  }

  /** The hardest, in the order in which they came. */
  List<ListedShock> shocks() {
    return hardestShocks.stream()
        .sorted(Comparator.comparingInt(ListedShock::run).thenComparingDouble(ListedShock::timeS))
        .toList();
  }

  LifeFigures damage(Part part) {
    boolean observed = totals.measuredS() + totals.estimatedS() > 0;
    return new LifeFigures(damage[car.parts().indexOf(part)], observed);
  }

  /** measured, estimated, mixed or unknown. */
  String torqueSource() {
    if (totals.measuredS() > 0) {
      return totals.estimatedS() > 0 ? "mixed" : "measured";
    }
    return totals.estimatedS() > 0 ? "estimated" : "unknown";
  }
}
