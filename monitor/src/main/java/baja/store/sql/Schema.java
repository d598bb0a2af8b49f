package baja.store.sql;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * The scripts that take an empty file to each version in turn. A released script never changes: a
 * new version adds one, and puts new columns last, where rows from an older car leave them NULL.
 */
record Schema(List<Supplier<String>> steps) {
  static final Schema CURRENT = new Schema(List.of(() -> resource("version-1.sql")));

  /** "BAJA" in ASCII, in the file's header. */
  static final int APPLICATION_ID = 0x42414a41;

  int version() {
    return steps.size();
  }

  static int versionOf(Sql sql) {
    return (int) sql.number("PRAGMA user_version");
  }

  /** Brings a file up to this version, in one transaction. */
  void migrate(Sql sql) {
    sql.transaction(
        () -> {
          for (int step = versionOf(sql); step < version(); step++) {
            sql.script(steps.get(step).get());
          }
          sql.script("PRAGMA application_id = " + APPLICATION_ID);
          sql.script("PRAGMA user_version = " + version());
        });
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Schema.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
