package baja.logfile;

import baja.drivetrain.Drivetrain;
import baja.logfile.columns.Choice;
import baja.logfile.columns.Mapping;
import baja.logfile.columns.Vocabulary;
import baja.logfile.table.Tables;
import baja.signal.Channel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Sorts files into logs, and says how each will be read. */
public final class Logs {
  private Logs() {}

  /** A log for each run. Every file's columns are settled before any is read through. */
  public static List<Log> find(List<Path> files, Mapping mapping, Drivetrain drivetrain)
      throws IOException {
    Vocabulary car = new Vocabulary(drivetrain);
    Map<Path, List<Choice>> folders = new LinkedHashMap<>();
    for (Path file : files) {
      folders
          .computeIfAbsent(file.toAbsolutePath().normalize().getParent(), any -> new ArrayList<>())
          .add(Choice.of(Tables.read(file, mapping.table()), mapping, car));
    }
    List<Log> logs = new ArrayList<>();
    for (List<Choice> folder : folders.values()) {
      if (isFilePerChannel(folder)) {
        logs.add(new Log(folder));
      } else {
        folder.forEach(Choice::requireWhole);
        folder.forEach(file -> logs.add(new Log(List.of(file))));
      }
    }
    return logs;
  }

  /** Lines that tell the user which column each channel comes from. */
  public static List<String> describe(List<Log> logs) {
    Map<List<String>, List<String>> filesByChoice = new LinkedHashMap<>();
    List<String> lines = new ArrayList<>();
    for (Log log : logs) {
      if (log.files().size() > 1) {
        lines.add("Joined by their time as one run: " + log.name());
      }
      for (Choice file : log.unused()) {
        lines.add(
            "Not read: %s; to use it, add --map CHANNEL=%s."
                .formatted(file.table().name(), file.table().stem()));
      }
      for (Choice choice : log.choices()) {
        filesByChoice
            .computeIfAbsent(choice.describe(), any -> new ArrayList<>())
            .add(choice.table().name());
      }
    }
    filesByChoice.forEach(
        (choice, files) -> {
          lines.add(
              files.size() <= 2
                  ? "Reading " + String.join(" and ", files) + ":"
                  : "Reading %d files, %s to %s:"
                      .formatted(files.size(), files.get(0), files.get(files.size() - 1)));
          choice.forEach(line -> lines.add("  " + line));
        });
    return lines;
  }

  /** What was given, and all that was recognised in the log, as a mapping to keep. */
  public static Mapping settled(Log log, Mapping given) {
    // The files of a joined log differ in their columns, so only what was given fits them all.
    return log.choices().size() > 1
        ? given
        : new Mapping(log.choices().get(0).asColumns(), given.rateHz(), given.table()).or(given);
  }

  /** No channel is in two files, and each {@code --map} finds its column in one of them. */
  private static boolean isFilePerChannel(List<Choice> files) {
    List<Channel> channels = files.stream().flatMap(file -> file.channels().stream()).toList();
    return files.stream().filter(file -> !file.bindings().isEmpty()).count() > 1
        && channels.stream().distinct().count() == channels.size()
        && files.get(0).absent().stream()
            .noneMatch(option -> files.stream().allMatch(file -> file.absent().contains(option)));
  }
}
