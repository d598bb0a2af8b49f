package baja.store.sql;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteOpenMode;
import org.sqlite.jdbc4.JDBC4Connection;

/** One SQLite connection, which any thread may use. Failures are {@link StorageException}s. */
public final class Sql implements AutoCloseable {
  private static final int BUSY_TIMEOUT_MS = 3000;

  private final Path file;
  private final Connection connection;
  private final Map<String, PreparedStatement> prepared = new HashMap<>();
  private boolean inTransaction;

  /** Makes a value of the row that a result stands on. */
  public interface RowReader<T> {
    T read(ResultSet row) throws SQLException, IOException;
  }

  /** Opens a file with one of SQLite's URI options, such as {@code mode=rw}. */
  Sql(Path file, String options) {
    this.file = file;
    SQLiteConfig config = new SQLiteConfig();
    config.setOpenMode(SQLiteOpenMode.OPEN_URI);
    config.setBusyTimeout(BUSY_TIMEOUT_MS);
    config.setGetGeneratedKeys(false);
    // A Windows share is file:////host/share to SQLite, which allows no host in a URI.
    String path = file.toAbsolutePath().toUri().toASCIIString().substring("file://".length());
    String uri = (path.startsWith("/") ? "file://" : "file:////") + path + "?" + options;
    try {
      NativeLibrary.load();
      connection = new JDBC4Connection("jdbc:sqlite:" + uri, uri, config.toProperties());
    } catch (SQLException e) {
      throw StorageException.of(file, e);
    } catch (IOException e) {
      throw StorageException.of(file, e);
    }
  }

  public Path file() {
    return file;
  }

  /** Runs any number of statements that take no values. */
  public synchronized void script(String statements) {
    try (Statement statement = connection.createStatement()) {
      statement.executeUpdate(statements);
    } catch (SQLException e) {
      throw StorageException.of(file, e);
    }
  }

  public synchronized void update(String statement, @Nullable Object... values) {
    try {
      bind(statement, values).executeUpdate();
    } catch (SQLException e) {
      throw failed(statement, e);
    }
  }

  public synchronized <T> List<T> list(
      String query, RowReader<T> reader, @Nullable Object... values) {
    try (ResultSet rows = bind(query, values).executeQuery()) {
      List<T> list = new ArrayList<>();
      while (rows.next()) {
        list.add(reader.read(rows));
      }
      return list;
    } catch (SQLException e) {
      throw failed(query, e);
    } catch (IOException e) {
      throw StorageException.damaged(file, e);
    }
  }

  public <T> Optional<T> first(String query, RowReader<T> reader, @Nullable Object... values) {
    return list(query, reader, values).stream().findFirst();
  }

  /** The one whole number that a query gives; 0 for NULL or no row. */
  public long number(String query, @Nullable Object... values) {
    return first(query, row -> row.getLong(1), values).orElse(0L);
  }

  public static @Nullable Long optionalLong(ResultSet row, String column) throws SQLException {
    long value = row.getLong(column);
    return row.wasNull() ? null : value;
  }

  /** Runs reads that all see the same commit. */
  public synchronized <T> T snapshot(Supplier<T> reads) {
    if (inTransaction) {
      return reads.get();
    }
    update("BEGIN");
    inTransaction = true;
    try {
      return reads.get();
    } finally {
      rollback();
    }
  }

  /** Makes all of the writes or none. */
  public synchronized void transaction(Runnable writes) {
    try {
      begin();
      writes.run();
      commit();
    } finally {
      rollback();
    }
  }

  /** Begins to write, unless already begun; true if it was not. */
  public synchronized boolean begin() {
    if (inTransaction) {
      return false;
    }
    update("BEGIN IMMEDIATE");
    inTransaction = true;
    return true;
  }

  public synchronized void commit() {
    update("COMMIT");
    inTransaction = false;
  }

  /** Undoes whatever is not committed. */
  public synchronized void rollback() {
    if (inTransaction) {
      inTransaction = false;
      try {
        update("ROLLBACK");
      } catch (StorageException alreadyUndone) {
        // After a full disk or an I/O error SQLite has rolled back by itself.
      }
    }
  }

  @Override
  public synchronized void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      throw StorageException.of(file, e);
    }
  }

  private PreparedStatement bind(String text, @Nullable Object[] values) throws SQLException {
    PreparedStatement statement = prepared.get(text);
    if (statement == null) {
      statement = connection.prepareStatement(text);
      prepared.put(text, statement);
    }
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
    return statement;
  }

  private StorageException failed(String text, SQLException cause) {
    // The driver finalises a statement that fails, so it has to be prepared again.
    PreparedStatement statement = prepared.remove(text);
    try (statement) {
      return StorageException.of(file, cause);
    } catch (SQLException sameFailure) {
      return StorageException.of(file, cause);
    }
  }
}
