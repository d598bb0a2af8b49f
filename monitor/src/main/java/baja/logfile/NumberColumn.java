package baja.logfile;

import baja.logfile.columns.TimeChooser;
import baja.logfile.table.Column;
import baja.logfile.table.DataRows;
import baja.logfile.table.Table;
import baja.logfile.table.TableOptions;
import baja.logfile.table.Tables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Streams one column of any table, as written: NaN for a blank or unreadable cell. */
public final class NumberColumn {
  private NumberColumn() {}

  /**
   * Returns warnings about what was passed over.
   *
   * @param wanted a name or a number from 1; null for the only column of numbers apart from time
   */
  public static List<String> read(
      Path file, @Nullable String wanted, TableOptions options, DoubleConsumer each)
      throws IOException {
    Table table = Tables.readSeries(file, options);
    Column column = wanted == null ? onlyColumn(table) : named(table, wanted);
    try (DataRows rows = table.open()) {
      while (rows.next()) {
        each.accept(rows.number(column.index()));
      }
      return rows.warnings();
    }
  }

  private static Column named(Table table, String wanted) {
    return table
        .column(wanted.strip())
        .filter(column -> !column.holdsWords())
        .orElseThrow(
            () ->
                table.refusal(
                    "no column of numbers \"" + wanted + "\"; give --column one of these."));
  }

  private static Column onlyColumn(Table table) {
    List<Column> found =
        table.columns().stream().filter(c -> !c.samples().isEmpty() && !c.holdsWords()).toList();
    if (found.size() > 1) {
      found = found.stream().filter(column -> !TimeChooser.namesTime(column)).toList();
    }
    if (found.size() != 1) {
      throw table.refusal("say which column to read, with --column and its name or number.");
    }
    return found.get(0);
  }
}
