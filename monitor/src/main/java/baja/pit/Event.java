package baja.pit;

import baja.store.StoredRun;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A line in the page's list of reviews. */
record Event(String name, int runs, double durationS) {
  static List<Event> newestFirst(List<StoredRun> runs) {
    Map<String, Event> byName = new LinkedHashMap<>();
    for (StoredRun run : runs) {
      byName.merge(run.event(), new Event(run.event(), 1, run.durationS()), Event::plus);
    }
    List<Event> events = new ArrayList<>(byName.values());
    Collections.reverse(events);
    return events;
  }

  private Event plus(Event other) {
    return new Event(name, runs + other.runs, durationS + other.durationS);
  }
}
