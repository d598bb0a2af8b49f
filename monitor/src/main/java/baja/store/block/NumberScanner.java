package baja.store.block;

import java.io.IOException;
import java.util.Arrays;

/** Reads back what {@link NumberRows} wrote, several times as fast as a general JSON parser. */
final class NumberScanner {
  private final byte[] text;
  private int at = 1;

  NumberScanner(byte[] text) {
    this.text = text;
  }

  /** Fills in the next row, with NaN for what it lacks; false after the last. */
  boolean next(double[] row) throws IOException {
    if (at >= text.length - 1) {
      return false;
    }
    require(take() == '[');
    int column = 0;
    byte after;
    do {
      double value = number();
      if (column < row.length) {
        row[column++] = value;
      }
      after = take();
    } while (after == ',');
    require(after == ']');
    take();
    Arrays.fill(row, column, row.length, Double.NaN);
    return true;
  }

  private double number() throws IOException {
    byte next = take();
    if (next == 'n') {
      at += "ull".length();
      return Double.NaN;
    }
    boolean negative = next == '-';
    long digits = 0;
    double scale = 1;
    boolean fraction = false;
    for (next = negative ? take() : next; next != ',' && next != ']'; next = take()) {
      if (next == '.') {
        fraction = true;
      } else {
        require(next >= '0' && next <= '9');
        digits = 10 * digits + (next - '0');
        scale *= fraction ? 10 : 1;
      }
    }
    at--;
    return (negative ? -digits : digits) / scale;
  }

  private byte take() throws IOException {
    require(at < text.length);
    return text[at++];
  }

  private static void require(boolean holds) throws IOException {
    if (!holds) {
      throw new IOException("A block is not rows of plain numbers");
    }
  }
}
