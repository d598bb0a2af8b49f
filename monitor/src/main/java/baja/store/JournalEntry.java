package baja.store;

import static java.util.stream.Collectors.joining;

import baja.error.BadInputException;
import baja.store.sql.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One of the journals in a file: its key there, and whose it is. */
record JournalEntry(int key, String car, boolean isCopy) {
  /** Most recently written first. */
  static List<JournalEntry> latestOfEachCar(Sql sql) {
    return sql.list("SELECT * FROM cars ORDER BY turn DESC", JournalEntry::read);
  }

  static Optional<JournalEntry> latestOf(Sql sql, String car) {
    return sql.first("SELECT * FROM cars WHERE car = ?", JournalEntry::read, car);
  }

  /** In the order in which the file first saw them. */
  static List<JournalEntry> allOf(Sql sql, String car) {
    return sql.list(
        "SELECT * FROM journals WHERE car = ? ORDER BY journal", JournalEntry::read, car);
  }

  /** The latest journal of the car that the user named, or of the only car. */
  static JournalEntry choose(Sql sql, @Nullable String car) {
    List<JournalEntry> all = latestOfEachCar(sql);
    if (all.isEmpty()) {
      throw new BadInputException(
          sql.file() + " holds no car yet; let the car connect, or use 'baja replay --db'.");
    }
    List<JournalEntry> named = all.stream().filter(j -> car == null || j.car.equals(car)).toList();
    if (named.size() != 1) {
      throw new BadInputException(
          "%s holds %s%s; choose with --car NAME."
              .formatted(sql.file(), car == null ? "" : "no car '" + car + "', only ", names(all)));
    }
    return named.get(0);
  }

  static String names(List<JournalEntry> journals) {
    return journals.stream().map(journal -> "'" + journal.car + "'").collect(joining(" and "));
  }

  private static JournalEntry read(ResultSet row) throws SQLException {
    return new JournalEntry(row.getInt("journal"), row.getString("car"), row.getBoolean("is_copy"));
  }
}
