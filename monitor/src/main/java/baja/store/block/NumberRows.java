package baja.store.block;

import java.util.Arrays;

/**
 * Rows of fixed-point numbers on their way to becoming JSON, such as {@code [[0,3400.5],[0.01]]}.
 * Filling it is cheap, so that the sampling thread can leave the text to the storage thread.
 */
final class NumberRows {
  /** A number that is unknown: null in the text, or left out at the end of a row. */
  static final long NONE = Long.MIN_VALUE;

  /** Below 2^53, so that every count is exact as a double. */
  private static final double LARGEST = 1e15;

  /** A sign, 16 digits, a point and a comma, with room for the row's brackets. */
  private static final int CELL_BYTES = 24;

  /** Room for the longest text is four times the usual text, so it is used again. */
  private static final ThreadLocal<byte[]> SCRATCH = ThreadLocal.withInitial(() -> new byte[0]);

  private final int[] decimals;
  private final long[] cells;
  private int size;

  NumberRows(int[] decimals, int maxRows) {
    this(decimals, new long[decimals.length * maxRows], 0);
  }

  private NumberRows(int[] decimals, long[] cells, int size) {
    this.decimals = decimals;
    this.cells = cells;
    this.size = size;
  }

  /** The nearest whole number of steps. */
  static long count(double steps) {
    if (Math.abs(steps) < LARGEST) {
      return (long) Math.rint(steps);
    }
    return Double.isNaN(steps) ? NONE : (long) Math.copySign(LARGEST, steps);
  }

  /** Adds the next cell, as a count of its column's last decimal place. */
  void add(long count) {
    cells[size++] = count;
  }

  int rows() {
    return size / decimals.length;
  }

  boolean isEmpty() {
    return size == 0;
  }

  boolean isFull() {
    return size == cells.length;
  }

  int bytes() {
    return size * Long.BYTES;
  }

  /** Moves the rows to a new object, and leaves this one empty. */
  NumberRows take() {
    NumberRows taken = new NumberRows(decimals, Arrays.copyOf(cells, size), size);
    size = 0;
    return taken;
  }

  /** Written from the end backwards, the order in which a number gives up its digits. */
  byte[] json() {
    if (SCRATCH.get().length < size * CELL_BYTES + 2) {
      SCRATCH.set(new byte[size * CELL_BYTES + 2]);
    }
    byte[] text = SCRATCH.get();
    int at = text.length;
    text[--at] = ']';
    for (int row = size - decimals.length; row >= 0; row -= decimals.length) {
      text[--at] = ']';
      int column = decimals.length - 1;
      while (column > 0 && cells[row + column] == NONE) {
        column--;
      }
      for (; column >= 0; column--) {
        at = prepend(text, at, cells[row + column], decimals[column]);
        text[--at] = (byte) (column > 0 ? ',' : '[');
      }
      if (row > 0) {
        text[--at] = ',';
      }
    }
    text[--at] = '[';
    return Arrays.copyOfRange(text, at, text.length);
  }

  private static int prepend(byte[] text, int end, long count, int places) {
    int at = end;
    if (count == NONE) {
      text[--at] = 'l';
      text[--at] = 'l';
      text[--at] = 'u';
      text[--at] = 'n';
      return at;
    }
    long rest = Math.abs(count);
    for (int place = 0; place < places; place++) {
      long digit = rest % 10;
      rest /= 10;
      if (digit != 0 || at < end) {
        text[--at] = (byte) ('0' + digit);
      }
    }
    if (at < end) {
      text[--at] = '.';
    }
    do {
      text[--at] = (byte) ('0' + rest % 10);
      rest /= 10;
    } while (rest > 0);
    if (count < 0) {
      text[--at] = '-';
    }
    return at;
  }
}
