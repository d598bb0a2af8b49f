package baja.store;

import baja.car.Car;
import baja.error.BadInputException;
import baja.signal.Sample;
import baja.signal.SampleSource;
import baja.step.Monitor;
import baja.store.journal.Table;
import baja.store.ledger.Ledger;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** The ledger before and after stored runs were counted again, against another car file. */
public record Recount(Ledger before, Ledger after, List<Integer> runs) {
  private static final List<Table> COUNTED =
      List.of(Table.SERIES_BLOCKS, Table.DAMAGE_POINTS, Table.SHOCKS, Table.GAPS);

  /** Changes all of the runs or none. With {@code keep} false it changes nothing. */
  public static Recount of(
      Path file,
      CarHistory history,
      Car car,
      List<Integer> runs,
      boolean keep,
      Consumer<String> warnings)
      throws IOException {
    if (!history.name().equals(car.name())) {
      throw new BadInputException(
          "%s holds '%s', and this car file is for '%s'; if it is the same car, give it the same name."
              .formatted(file, history.name(), car.name()));
    }
    try (CarDatabase database =
        CarDatabase.open(file, car, CarDatabase.Commits.AT_THE_END, warnings)) {
      Ledger before = history.ledger();
      List<StoredRun> all = history.runs();
      List<StoredRun> chosen =
          all.stream()
              .filter(run -> runs.contains(run.number()) && isWhole(run, warnings))
              .toList();
      for (StoredRun run : chosen) {
        recount(database, history, run, car);
      }
      if (!all.isEmpty() && !runs.contains(all.get(all.size() - 1).number())) {
        // Correcting last month's car does not make it today's.
        Car present = history.car();
        database.add(CarFiles.row(present));
        database.clerk().books().setPositions(CarFiles.positions(present));
      }

      Ledger after = database.ledger();
      if (keep) {
        database.commit();
      }
      return new Recount(before, after, chosen.stream().map(StoredRun::number).toList());
    }
  }

  private static boolean isWhole(StoredRun run, Consumer<String> warnings) {
    if (run.droppedSamples() > 0) {
      warnings.accept(
          "Run %d keeps its damage as it was, because a failing disk lost %d of its samples."
              .formatted(run.number(), run.droppedSamples()));
    }
    return run.droppedSamples() == 0;
  }

  private static void recount(CarDatabase database, CarHistory history, StoredRun run, Car car)
      throws IOException {
    int number = run.number();
    RunStart start = database.runs().start(number).countedAgainst(CarFiles.hash(car));
    List<String> sourceWarnings = database.runs().sourceWarnings(number);
    database.erase(number, COUNTED);
    if (start.log() != null) {
      database.erase(number, List.of(Table.ALERTS));
    }
    Monitor monitor = new Monitor(car, start.channels());
    RunWriter writer = database.begin(monitor, start, false);
    Sample sample = new Sample(start.channels().size());
    try (SampleSource source = history.samples(number)) {
      while (source.next(sample)) {
        monitor.accept(writer.precision().round(sample));
        if (writer.isFull()) {
          writer.save(sourceWarnings);
        }
      }
    }
    monitor.finish();
    writer.end(sourceWarnings, run.finished());
  }
}
