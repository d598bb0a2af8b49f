package baja.store;

import baja.car.Car;
import baja.error.BadInputException;
import baja.store.journal.Journal;
import baja.store.journal.Row;
import baja.store.sql.DatabaseFile;
import baja.store.sql.Sql;
import baja.store.sql.WritableFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Gets an entry into a ledger from outside. The entry waits in the file for whoever writes that
 * ledger: the caller itself if the file is free, a running baja, or for a copy, the car.
 */
public final class Entries {
  private static final long ANSWER_WAIT_MS = 4000;
  private static final long LOOK_EVERY_MS = 50;

  private Entries() {}

  /**
   * Empty if the entry is still waiting.
   *
   * @throws BadInputException if the ledger would refuse it, in which case nothing has changed
   */
  public static Optional<Outcome> enter(Path file, CarHistory history, Command.Entry entry)
      throws InterruptedException {
    requireApplied(history.rehearse(entry));
    try (Sql sql = DatabaseFile.guest(file)) {
      WaitingCommands.add(sql, history.name(), entry);
    }
    for (long ms = 0; !history.isCopy() && ms < ANSWER_WAIT_MS; ms += LOOK_EVERY_MS) {
      WritableFile.tryOpen(file).ifPresent(Entries::answerAndClose);
      Optional<Outcome> outcome = history.outcome(entry.id());
      if (outcome.isPresent()) {
        return outcome.map(Entries::requireApplied);
      }
      Thread.sleep(LOOK_EVERY_MS);
    }
    return Optional.empty();
  }

  /** Begins a car's ledger, and the file if need be, with this entry. */
  public static Outcome enterFirst(
      Path file, Car car, Command.Entry entry, Consumer<String> warnings) {
    try (CarDatabase database =
        CarDatabase.open(file, car, CarDatabase.Commits.AT_THE_END, warnings)) {
      Outcome outcome = requireApplied(database.enter(entry, null));
      database.answer(entry, outcome);
      database.commit();
      return outcome;
    }
  }

  /** Answers what is waiting for the file's own ledgers, for a writer that is making no run. */
  static void answerWaiting(Sql sql) {
    for (JournalEntry own : JournalEntry.latestOfEachCar(sql)) {
      List<Command> waiting = own.isCopy() ? List.of() : WaitingCommands.of(sql, own.car());
      if (waiting.isEmpty()) {
        continue;
      }
      List<Row> rows = new ArrayList<>();
      Clerk clerk = new Clerk(sql, own.key(), new CarFiles(sql, own.key()).latest(), rows::add);
      for (Command command : waiting) {
        Outcome outcome =
            command instanceof Command.Entry entry
                ? clerk.enter(entry, clerk.betweenRuns())
                : new Outcome(command.id(), false, "The car is not running.");
        rows.add(outcome.row(command));
      }
      Journal journal = new Journal(sql, own.key(), own.car());
      journal.write(rows);
      journal.commit();
    }
  }

  private static void answerAndClose(WritableFile file) {
    try (file) {
      answerWaiting(file.sql());
    }
  }

  private static Outcome requireApplied(Outcome outcome) {
    if (!outcome.applied()) {
      throw new BadInputException(outcome.message());
    }
    return outcome;
  }
}
