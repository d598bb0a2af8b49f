package baja.logfile.table;

import java.io.IOException;

/** Rows that are made from other rows. */
abstract class RecastRows implements Rows {
  private final Rows rows;
  private final Row source = new Row();

  RecastRows(Rows rows) {
    this.rows = rows;
  }

  /** Moves to the next of the other rows that is not blank; false at their end. */
  final boolean nextSource() throws IOException {
    while (rows.next(source)) {
      if (!source.isBlank()) {
        return true;
      }
    }
    return false;
  }

  final Row source() {
    return source;
  }

  @Override
  public final double progress() throws IOException {
    return rows.progress();
  }

  @Override
  public final void close() throws IOException {
    rows.close();
  }
}
