package baja.cli;

import baja.logfile.Log;
import baja.run.Paced;
import baja.run.Run;
import baja.run.Runner;
import baja.signal.SampleSource;
import baja.store.CarDatabase;
import baja.store.ImportedLog;
import baja.store.StoredRun;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Takes logs through a runner as one event, each counted once.
 *
 * @param speed a multiple of real time; null for as fast as possible
 */
record Replay(
    Runner runner,
    @Nullable CarDatabase database,
    @Nullable Double speed,
    ReplayResult result,
    Consumer<String> warnings) {

  void play(List<Log> found, @Nullable String eventGiven) throws IOException {
    List<Log> logs = database == null ? found : distinct(found);
    String event = eventGiven != null ? eventGiven : eventOf(logs);
    for (Log log : logs) {
      Optional<StoredRun> earlier = earlier(log);
      earlier
          .filter(StoredRun::isWhole)
          .ifPresent(
              run ->
                  warnings.accept(
                      "%s is already in the ledger as run %d, and still counts only once."
                          .formatted(log.name(), run.number())));
      play(
          log,
          earlier.filter(run -> eventGiven == null).map(StoredRun::event).orElse(event),
          logs.size() > 1);
      if (runner.isStopped()) {
        throw new IOException(
            "The replay was interrupted; run it again, and nothing will count twice.");
      }
    }
  }

  private void play(Log log, String event, boolean oneOfMany) throws IOException {
    String fingerprint = database == null ? "" : log.fingerprint();
    try (SampleSource samples = LogOptions.open(log)) {
      Run run =
          runner.replay(
              speed == null ? samples : new Paced(samples, speed),
              new ImportedLog(log.name(), fingerprint, System.currentTimeMillis()),
              event);
      result.add(run, log.name());
      List<String> said = new ArrayList<>(samples.warnings());
      said.addAll(run.monitor().warnings());
      for (String warning : said) {
        warnings.accept(
            oneOfMany && !warning.contains(log.name()) ? log.name() + ": " + warning : warning);
      }
    }
  }

  private List<Log> distinct(List<Log> logs) throws IOException {
    Map<String, Log> seen = new HashMap<>();
    List<Log> distinct = new ArrayList<>();
    for (Log log : logs) {
      Log first = seen.putIfAbsent(log.fingerprint(), log);
      if (first == null) {
        distinct.add(log);
      } else {
        warnings.accept(
            "%s holds the same data as %s, so it was left out."
                .formatted(log.name(), first.name()));
      }
    }
    return distinct;
  }

  private Optional<StoredRun> earlier(Log log) throws IOException {
    return database == null ? Optional.empty() : database.runOf(log.fingerprint());
  }

  /** That of an earlier try, or a new one named for the only log, or for the folder of many. */
  private String eventOf(List<Log> logs) throws IOException {
    for (Log log : logs) {
      Optional<StoredRun> earlier = earlier(log);
      if (earlier.isPresent()) {
        return earlier.get().event();
      }
    }
    Path first = logs.get(0).files().get(0).toAbsolutePath().normalize();
    String stem =
        logs.size() > 1 && first.getNameCount() > 1
            ? first.getName(first.getNameCount() - 2).toString()
            : String.valueOf(first.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    List<String> taken = database == null ? List.of() : database.events();
    String name = stem;
    for (int number = 2; taken.contains(name); number++) {
      name = stem + "-" + number;
    }
    return name;
  }
}
