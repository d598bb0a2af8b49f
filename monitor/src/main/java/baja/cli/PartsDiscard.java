package baja.cli;

import baja.error.BadInputException;
import baja.store.CarDatabase;
import baja.store.CarDatabase.Commits;
import baja.store.CarHistory;
import baja.store.StoredRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "discard",
    description = "Take a log that was replayed by mistake out of the ledger, with its damage.",
    footer = {"%nExample:", "  baja parts discard 12 --db season.db"})
final class PartsDiscard implements Runnable {
  @Parameters(paramLabel = "RUN", description = "Its number in 'baja parts runs'.")
  private int number;

  @Mixin private DatabaseOptions options;
  @Spec private CommandSpec spec;

  @Override
  public void run() {
    try (CarHistory history = options.history()) {
      String log = logName(history);
      try (CarDatabase database =
          CarDatabase.open(
              options.file,
              history.car(),
              Commits.AT_THE_END,
              spec.commandLine().getErr()::println)) {
        database.discard(number);
        database.commit();
      }
      spec.commandLine()
          .getOut()
          .printf("Run %d no longer counts. To put it back, replay %s.%n", number, log);
    }
  }

  private String logName(CarHistory history) {
    String log =
        history.runs().stream()
            .filter(run -> run.number() == number)
            .map(StoredRun::logName)
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "There is no run %d; 'baja parts runs' lists those that there are."
                            .formatted(number)));
    if (log.isEmpty()) {
      throw new BadInputException(
          ("Run %d was recorded on the car and exists nowhere else, so it stays; if its damage is"
                  + " wrong, correct the car file and use 'baja recompute'.")
              .formatted(number));
    }
    return log;
  }
}
