package baja.logfile.columns;

import baja.logfile.table.Column;
import baja.logfile.table.Table;
import baja.signal.Channel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How one table is read.
 *
 * @param doubts why a channel that the table seems to have is not read, each with its remedy
 * @param passedOver columns that are not read, though they look like a speed or a torque
 * @param absent the {@code --map} options that name no column of this table
 */
public record Choice(
    Table table,
    TimeBase time,
    List<Binding> bindings,
    List<String> doubts,
    List<Column> passedOver,
    List<String> absent) {

  private static final int LISTED_COLUMNS = 8;

  public static Choice of(Table table, Mapping mapping, Vocabulary car) throws IOException {
    return new Chooser(table, car).choose(mapping);
  }

  public List<Channel> channels() {
    return bindings.stream().map(Binding::channel).toList();
  }

  /** Refuses a table that cannot stand as a log by itself. */
  public void requireWhole() {
    if (!absent.isEmpty()) {
      throw table.refusal(absent.get(0) + " names no column; choose one.");
    }
    if (channels().stream().noneMatch(Vocabulary::isLoad)) {
      throw table.refusal(
          doubts.isEmpty()
              ? "no column is named as a speed or a torque; name the columns, as in"
                  + " --map engine_speed=COLUMN --map input_speed=COLUMN."
              : doubts.get(0));
    }
  }

  /** The choice, a line for each channel. */
  public List<String> describe() {
    List<String> lines = new ArrayList<>();
    lines.add("%-15s %s".formatted(Mapping.TIME, time.describe()));
    bindings.forEach(b -> lines.add("%-15s %s".formatted(b.channel().name(), b.describe())));
    doubts.forEach(doubt -> lines.add("Not read: " + doubt));
    if (!passedOver.isEmpty()) {
      lines.add(
          "Not read: %s%s; to use one, add --map CHANNEL=COLUMN."
              .formatted(
                  String.join(
                      ", ", passedOver.stream().limit(LISTED_COLUMNS).map(Column::label).toList()),
                  passedOver.size() > LISTED_COLUMNS ? " and more" : ""));
    }
    return lines;
  }

  /** The choice as {@code --map} values that leave nothing to recognise. */
  public Map<String, String> asColumns() {
    Map<String, String> columns = new LinkedHashMap<>();
    if (time instanceof TimeBase.Counter counter) {
      columns.put(Mapping.TIME, new Pointer(counter.column(), counter.unit()).written(table));
    } else if (time instanceof TimeBase.Clock clock) {
      columns.put(Mapping.TIME, new Pointer(clock.column(), null).written(table));
    } else if (time instanceof TimeBase.Digits digits) {
      columns.put(Mapping.TIME, new Pointer(digits.column(), null).written(table));
    }
    for (Binding binding : bindings) {
      columns.put(
          binding.channel().name(), new Pointer(binding.column(), binding.unit()).written(table));
    }
    return columns;
  }
}
