package baja.logfile.columns;

import baja.logfile.table.Column;
import baja.units.Dimension;
import baja.units.Unit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What a column's heading says.
 *
 * @param words as {@link Words} gives them, without fillers and units
 * @param unit from the heading, the row of units or the name; empty if none is stated
 */
record Meaning(Column column, Set<String> words, String unit) {
  private static final Set<String> SHAFTS =
      Set.of("engine", "primary", "secondary", "output", "wheel", "rpm", Words.UNIT + "Hz");

  static Meaning of(Column column) {
    List<String> all = new ArrayList<>(Words.of(column.name()));
    if (all.size() > 1 && column.name().matches("(?i)s\\P{L}.*")) {
      // The s of s_time is for "start", not for seconds.
      all.set(0, Words.UNKNOWN);
    }
    String unit = column.unit();
    if (!column.hasKnownUnit()) {
      // Brackets may hold more of the name, as in "RPM (engine)".
      List<String> bracketed = Words.of(unit);
      all.addAll(bracketed);
      boolean onlyName =
          bracketed.stream()
              .noneMatch(
                  w ->
                      w.equals(Words.UNKNOWN) || w.equals(Words.OTHER) || w.startsWith(Words.UNIT));
      unit = onlyName ? "" : unit;
    }
    Set<String> words = new HashSet<>();
    for (String word : all) {
      if (!word.startsWith(Words.UNIT)) {
        words.add(word);
      } else if (unit.isEmpty()) {
        unit = word.substring(Words.UNIT.length());
      }
    }
    words.remove(Words.FILLER);
    if (words.contains("rpm") && unit.isEmpty()) {
      unit = Unit.RPM.symbol();
    }
    if (words.contains("time") && words.remove("secondary") && unit.isEmpty()) {
      // As in time_sec.
      unit = Unit.SECOND.symbol();
    }
    Meaning meaning = new Meaning(column, words, unit);
    boolean bareRpm = words.equals(Set.of("rpm"));
    if (!bareRpm && (meaning.isIn(Dimension.ROTATION_SPEED) || meaning.isIn(Dimension.SPEED))) {
      words.remove("rpm");
      words.add("speed");
    }
    return meaning;
  }

  Optional<Unit> unitOf(Dimension dimension) {
    return Unit.parse(unit, dimension);
  }

  boolean isIn(Dimension dimension) {
    return unitOf(dimension).isPresent();
  }

  /** Whether the heading has just these words, in any order. */
  boolean is(String phrase) {
    return words.equals(wordsOf(phrase));
  }

  /** Whether it has these words, and no others that are known. */
  boolean isRoughly(String phrase) {
    return words.contains(Words.UNKNOWN) && is(phrase + " " + Words.UNKNOWN);
  }

  /** Whether it looks like a speed or a torque that the user might want. */
  boolean mayMatter() {
    List<String> named =
        Words.of(column.name()).stream().filter(w -> !w.equals(Words.FILLER)).toList();
    return !words.contains(Words.OTHER)
        && (words.contains("torque")
            || isIn(Dimension.TORQUE)
            || isIn(Dimension.SPEED)
            || named.contains("speed")
            || (!column.hasKnownUnit() && SHAFTS.containsAll(named) && !named.isEmpty())
            || Optional.of(Unit.RPM).equals(unitOf(Dimension.ROTATION_SPEED)));
  }

  private static Set<String> wordsOf(String phrase) {
    return phrase.isEmpty() ? Set.of() : Set.of(phrase.split(" ", -1));
  }
}
