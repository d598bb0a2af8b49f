package baja.report.analysis;

import baja.alert.Alert;
import baja.alert.AlertKind;
import baja.store.CarHistory;
import baja.store.StoredRun;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** An alert as it was first raised, with its time on the review's clock. */
public record Occurrence(int run, double timeS, Alert alert) {
  static List<Occurrence> in(CarHistory history, Scope scope) {
    List<Occurrence> raised = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (StoredRun run : scope.runs()) {
      for (Alert alert : history.alerts(run.number())) {
        // An alert that outlives a restart keeps its id and its words.
        if (seen.add(alert.id() + alert.message())) {
          raised.add(
              new Occurrence(run.number(), scope.startS(run.number()) + alert.timeS(), alert));
        }
      }
    }
    return raised;
  }

  /** At most {@code count}, in order of time: the first of each kind, and then the gravest. */
  public static List<Occurrence> gravest(List<Occurrence> all, int count) {
    Map<AlertKind, Occurrence> firsts = new EnumMap<>(AlertKind.class);
    all.forEach(raised -> firsts.putIfAbsent(raised.alert.kind(), raised));
    return Stream.concat(
            firsts.values().stream(),
            all.stream().sorted(Comparator.comparing(raised -> raised.alert.kind())))
        .distinct()
        .limit(count)
        .sorted(Comparator.comparingDouble(Occurrence::timeS))
        .toList();
  }
}
