package baja.report.analysis;

import baja.fatigue.PartDamage;
import baja.store.CarHistory;
import baja.store.StoredRun;
import baja.store.ledger.DamagePoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The stored damage of each position over a scope, whichever parts were fitted there. The points
 * are cumulative, on the review's clock, and start from nothing.
 */
public record Wear(List<DamagePoint> points) {
  private static final int MOST_POINTS = 1500;

  static Wear of(CarHistory history, Scope scope) {
    DamagePoint before = new DamagePoint(0, 0, 0, Map.of());
    List<DamagePoint> points = new ArrayList<>(List.of(before));
    double stepS = scope.durationS() / MOST_POINTS;
    for (StoredRun run : scope.runs()) {
      double startS = scope.startS(run.number());
      List<DamagePoint> stored = history.damage(run.number());
      for (int i = 0; i < stored.size(); i++) {
        double timeS = startS + stored.get(i).timeS();
        if (i == stored.size() - 1 || timeS >= points.get(points.size() - 1).timeS() + stepS) {
          points.add(sum(timeS, before, stored.get(i)));
        }
      }
      before = points.get(points.size() - 1);
    }
    return new Wear(points);
  }

  public PartDamage at(String position) {
    return end().positions().getOrDefault(position, PartDamage.NONE);
  }

  boolean covers(String position) {
    return end().positions().containsKey(position);
  }

  /** The position that took most; empty text for a car with no parts. */
  public String worst() {
    return worstFirst().stream().findFirst().orElse("");
  }

  public Weakness weakness(String position) {
    return Weakness.worst(position, at(position));
  }

  /** The time for which the car was seen to move. */
  public double runningS() {
    return end().runningS();
  }

  public List<String> worstFirst() {
    Comparator<String> byDamage = Comparator.comparingDouble(name -> -at(name).worst().nominal());
    return end().positions().keySet().stream().sorted().sorted(byDamage).toList();
  }

  private DamagePoint end() {
    return points.get(points.size() - 1);
  }

  private static DamagePoint sum(double timeS, DamagePoint a, DamagePoint b) {
    Map<String, PartDamage> positions = new LinkedHashMap<>(a.positions());
    b.positions().forEach((name, damage) -> positions.merge(name, damage, PartDamage::plus));
    return new DamagePoint(
        timeS, a.runningS() + b.runningS(), a.unobservedS() + b.unobservedS(), positions);
  }
}
