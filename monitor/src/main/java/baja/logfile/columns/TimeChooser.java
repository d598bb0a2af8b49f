package baja.logfile.columns;

import baja.error.BadInputException;
import baja.logfile.table.ClockTime;
import baja.logfile.table.Column;
import baja.logfile.table.Table;
import baja.units.Dimension;
import baja.units.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a table's time column and its unit. */
public final class TimeChooser {
  private static final Optional<Dimension> TIME = Optional.of(Dimension.TIME);

  /** Loggers write between a row every two seconds and 2000 rows a second. */
  private static final double SHORTEST_STEP_S = 0.0005;

  private static final double LONGEST_STEP_S = 2;

  /** Two clocks whose spans are this close tell the same time. */
  private static final double AGREEMENT = 0.05;

  private static final double FULL_SHARE = 0.9;

  /** Headings of time, the likeliest first. The empty phrase is a bare unit, such as millis. */
  private static final List<Predicate<Meaning>> NAMES =
      List.of(
          meaning -> meaning.is("time"),
          meaning -> meaning.is("") && meaning.isIn(Dimension.TIME),
          meaning -> meaning.is("clock") || meaning.is("time clock") || meaning.is("time gps"),
          meaning -> meaning.is("elapsed") || meaning.is("time elapsed"),
          meaning -> meaning.isRoughly("time") || meaning.is("time current"));

  private TimeChooser() {}

  public static boolean namesTime(Column column) {
    Meaning meaning = Meaning.of(column);
    return NAMES.stream().anyMatch(name -> name.test(meaning));
  }

  static TimeBase choose(Table table, List<Meaning> meanings, @Nullable String given, double hz) {
    boolean mapped = given != null && !given.equalsIgnoreCase(Mapping.NO_COLUMN);
    if (!Double.isNaN(hz)) {
      if (mapped) {
        throw new BadInputException("--rate and --map time= both set the time; keep one of them.");
      }
      return new TimeBase.Rate(hz);
    }
    if (given == null) {
      return recognise(table, meanings);
    }
    if (!mapped) {
      throw new BadInputException("--map time=none leaves no time; add --rate with rows a second.");
    }
    Pointer pointer =
        Pointer.find(table, Mapping.TIME, given, TIME)
            .orElseThrow(
                () -> table.refusal("--map time=" + given + " names no column; choose one."));
    return settle(table, Meaning.of(pointer.column()), pointer.unit());
  }

  private static TimeBase recognise(Table table, List<Meaning> meanings) {
    List<Predicate<Meaning>> tests = new ArrayList<>(NAMES);
    tests.add(meaning -> meaning.column().name().isEmpty() && clockOf(meaning.column()) != null);
    List<Meaning> clocks =
        meanings.stream()
            .filter(
                meaning -> tests.stream().anyMatch(test -> test.test(meaning)) && runsOn(meaning))
            .toList();
    // In a sparse log, only the logger's own clock is in every row.
    int fullest = clocks.stream().mapToInt(m -> m.column().samples().size()).max().orElse(0);
    for (Predicate<Meaning> test : tests) {
      List<Meaning> found =
          clocks.stream()
              .filter(test)
              .filter(meaning -> meaning.column().samples().size() >= FULL_SHARE * fullest)
              .toList();
      if (found.stream().anyMatch(other -> !agree(found.get(0), other))) {
        throw table.refusal(
            "more than one column could be the time; choose with "
                + String.join(
                    " or ",
                    found.stream().map(m -> "--map time=" + (m.column().index() + 1)).toList())
                + ".");
      }
      if (!found.isEmpty()) {
        return settle(table, found.get(0), null);
      }
    }
    Column likely =
        table.columns().stream()
            .filter(column -> column.sampleValues().length > 1 && neverStands(column))
            .findFirst()
            .orElse(table.columns().get(0));
    throw table.refusal(
        "no column is named as the time; name the columns, as in --map time=%d:ms --map engine_speed=COLUMN --map input_speed=COLUMN, or give the rows a second with --rate."
            .formatted(likely.index() + 1));
  }

  private static TimeBase settle(Table table, Meaning meaning, @Nullable Unit given) {
    Column column = meaning.column();
    ClockTime clock = clockOf(column);
    if (clock != null) {
      return new TimeBase.Clock(column, clock.hasHours());
    }
    if (column.sampleValues().length == 0) {
      throw table.refusal(column.label() + " holds no times; choose another with --map time=.");
    }
    Unit stated = given != null ? given : meaning.unitOf(Dimension.TIME).orElse(null);
    if (stated != null) {
      return new TimeBase.Counter(column, stated, "");
    }
    double step = usualStep(column);
    List<Unit> possible =
        Stream.of(Unit.SECOND, Unit.MILLISECOND, Unit.MICROSECOND)
            .filter(u -> u.toSi(step) >= SHORTEST_STEP_S && u.toSi(step) < LONGEST_STEP_S)
            .toList();
    if (possible.size() != 1 || !meaning.unit().isEmpty()) {
      throw table.refusal(
          "the unit of time in %s is not clear; add %s."
              .formatted(
                  column.label(),
                  Pointer.option(Mapping.TIME, String.valueOf(column.index() + 1), TIME)));
    }
    Unit unit = possible.get(0);
    return new TimeBase.Counter(
        column,
        unit,
        " (no unit is stated; this gives %.1f rows a second)".formatted(1 / unit.toSi(step)));
  }

  /** The first of the column's clock times; null unless most of its cells are such. */
  private static @Nullable ClockTime clockOf(Column column) {
    List<ClockTime> clocks =
        column.samples().stream().map(ClockTime::parse).filter(Objects::nonNull).toList();
    return 2 * clocks.size() > column.samples().size() ? clocks.get(0) : null;
  }

  /** Tells a clock from a duration or a date that has "time" in its name. */
  private static boolean runsOn(Meaning meaning) {
    double[] steps = steps(meaning.column());
    long up = Arrays.stream(steps).filter(step -> step > 0).count();
    long down = Arrays.stream(steps).filter(step -> step < 0).count();
    boolean beyondDoubt = meaning.is("time") && meaning.isIn(Dimension.TIME);
    return beyondDoubt || up > 2 * down || (meaning.is("time") && up > down);
  }

  private static boolean neverStands(Column column) {
    return Arrays.stream(steps(column)).allMatch(step -> step > 0);
  }

  private static boolean agree(Meaning one, Meaning other) {
    double a = usualStep(one.column()) * one.unitOf(Dimension.TIME).orElse(Unit.SECOND).toSi(1);
    double b = usualStep(other.column()) * other.unitOf(Dimension.TIME).orElse(Unit.SECOND).toSi(1);
    return one.column().index() == other.column().index() || Math.abs(a - b) <= AGREEMENT * a;
  }

  /** The median step forward; NaN if there is none. */
  private static double usualStep(Column column) {
    double[] up = Arrays.stream(steps(column)).filter(step -> step > 0).sorted().toArray();
    return up.length == 0 ? Double.NaN : up[(up.length - 1) / 2];
  }

  private static double[] steps(Column column) {
    double[] values = column.sampleValues();
    return IntStream.range(1, values.length).mapToDouble(i -> values[i] - values[i - 1]).toArray();
  }
}
