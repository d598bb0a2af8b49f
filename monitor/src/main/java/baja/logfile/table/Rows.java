package baja.logfile.table;

import java.io.Closeable;
import java.io.IOException;

/** Every row of a text file or a worksheet, preamble and all. */
interface Rows extends Closeable {
  /** Returns false at the end. */
  boolean next(Row into) throws IOException;

  /** How far the reading has come, from 0 to 1. */
  double progress() throws IOException;
}
