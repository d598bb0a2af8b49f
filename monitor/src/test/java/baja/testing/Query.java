package baja.testing;

import baja.store.sql.NativeLibrary;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Plain SQL on a file, as from pandas or a SQLite browser. */
public final class Query {
  private Query() {}

  /** The rows as the sqlite3 shell prints them, but with "null" for NULL. */
  public static List<String> rows(Path file, String sql) throws Exception {
    NativeLibrary.load();
    List<String> rows = new ArrayList<>();
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement statement = connection.createStatement()) {
      ResultSet result = statement.execute(sql) ? statement.getResultSet() : null;
      while (result != null && result.next()) {
        StringJoiner row = new StringJoiner("|");
        for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
          row.add(String.valueOf(result.getObject(i)));
        }
        rows.add(row.toString());
      }
    }
    return rows;
  }

  public static double number(Path file, String sql) throws Exception {
    return Double.parseDouble(rows(file, sql).get(0));
  }
}
