package baja.link.radio;

import baja.link.live.Gauges;
import baja.link.live.Parts;
import baja.link.live.Status;
import baja.store.Command;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** All that a pit's radio has heard. */
final class Log implements PitRadio.Listener {
  final List<Status> statuses = new ArrayList<>();
  final List<Gauges> gauges = new ArrayList<>();
  final Map<String, List<Double>> life = new HashMap<>();
  final List<String> drops = new ArrayList<>();
  final List<Command> waiting = new ArrayList<>();

  Status lastStatus() {
    return statuses.get(statuses.size() - 1);
  }

  @Override
  public void heard(Status status, Gauges reading, Parts parts) {
    statuses.add(status);
    gauges.add(reading);
    life.putAll(parts.life());
  }

  @Override
  public List<Command> waiting(String car) {
    return waiting;
  }

  @Override
  public void dropped(String why) {
    drops.add(Objects.requireNonNullElse(why, "noise"));
  }
}
