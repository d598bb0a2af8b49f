package baja.report.export;

import baja.units.Unit;
import java.util.Locale;

/** One exported column: {@code time (s)} in CSV, as in a native log, and {@code time_s} in JSON. */
record Column(String heading, String key) {
  static Column of(String name) {
    return new Column(name, name);
  }

  static Column of(String name, Unit unit) {
    String suffix = unit.symbol().toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    return new Column(name + " (" + unit.symbol() + ")", name + "_" + suffix);
  }
}
