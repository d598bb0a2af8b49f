package baja.logfile.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One row's trimmed cells. It is filled again for each row, so reading makes no strings. */
final class Row {
  private char[] chars = new char[256];
  private int[] bounds = new int[32];
  private int count;
  private long line;
  private int openCell = -1;

  void begin(long lineNumber) {
    line = lineNumber;
    openCell = -1;
    count = 0;
  }

  void add(String cell) {
    add(cell.toCharArray(), 0, cell.length());
  }

  void add(char[] source, int offset, int length) {
    int from = offset;
    int to = offset + length;
    while (from < to && isPadding(source[from])) {
      from++;
    }
    while (to > from && isPadding(source[to - 1])) {
      openCell = source[--to] == WholeLines.OPEN_END ? count : openCell;
    }
    int start = bounds[count];
    int end = start + to - from;
    if (end > chars.length) {
      chars = Arrays.copyOf(chars, 2 * end);
    }
    if (count + 2 > bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    System.arraycopy(source, from, chars, start, to - from);
    bounds[++count] = end;
  }

  long line() {
    return line;
  }

  /** Whether the file ends in this cell, with no line break after it. */
  boolean isOpenEnded(int cell) {
    return cell == openCell;
  }

  int count() {
    return count;
  }

  char[] chars() {
    return chars;
  }

  int start(int cell) {
    return bounds[cell];
  }

  int end(int cell) {
    return bounds[cell + 1];
  }

  boolean isBlank() {
    return bounds[count] == 0;
  }

  boolean isBlank(int cell) {
    return cell >= count || start(cell) == end(cell);
  }

  String text(int cell) {
    return isBlank(cell) ? "" : new String(chars, start(cell), end(cell) - start(cell));
  }

  List<String> cells() {
    List<String> cells = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      cells.add(text(i));
    }
    return cells;
  }

  private static boolean isPadding(char c) {
    return c <= ' ' || c == '"' || c == '\u00A0';
  }
}
