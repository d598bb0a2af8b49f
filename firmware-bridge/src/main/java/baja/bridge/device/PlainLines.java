package baja.bridge.device;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads what a team's own firmware prints: one reading a line, such as {@code 5120,3400,880} or
 * {@code time:5120, rpm:3400}.
 *
 * <p>A line has no checksum. It is skipped if it holds a byte that is not text, or if it has not as
 * many columns as most lines, which is how a cut or merged line shows.
 */
public final class PlainLines implements Protocol {
  private static final int LONGEST_LINE = 1000;
  private static final int MOST_VOTES = 20;
  private static final Pattern SEPARATOR = Pattern.compile("[,;\t]");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");

  private final int columnsNeeded;
  private final int timeColumn;
  private final double secondsPerUnit;
  private final StringBuilder line = new StringBuilder();
  private String[] cells = {};

  /** The port may have been opened in the middle of a line. */
  private boolean whole;

  private boolean damaged;
  private int usualColumns;
  private int votes;
  private long skipped;

  /** Columns count from 1. A {@code timeColumn} of 0 means that the lines carry no time. */
  public PlainLines(int columnsNeeded, int timeColumn, double secondsPerUnit) {
    this.columnsNeeded = Math.max(columnsNeeded, timeColumn);
    this.timeColumn = timeColumn;
    this.secondsPerUnit = secondsPerUnit;
  }

  @Override
  public boolean accept(byte next) {
    if (next != '\n' && next != '\r') {
      damaged |= (next < ' ' && next != '\t') || line.length() == LONGEST_LINE;
      if (!damaged) {
        line.append((char) next);
      }
      return false;
    }
    boolean complete = whole && (damaged || !line.isEmpty());
    boolean good = complete && !damaged && split();
    skipped += complete && !good ? 1 : 0;
    line.setLength(0);
    damaged = false;
    whole = true;
    return good;
  }

  /** A column's text, without its label. */
  public String text(int column) {
    String cell = cells[column - 1];
    return cell.substring(Math.max(cell.lastIndexOf(':'), cell.lastIndexOf('=')) + 1).strip();
  }

  /** NaN for anything but a number, such as the {@code nan} and {@code ovf} of an Arduino. */
  public double number(int column) {
    String text = text(column);
    return NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
  }

  @Override
  public double timeS() {
    return timeColumn == 0 ? Double.NaN : number(timeColumn) * secondsPerUnit;
  }

  @Override
  public void interrupt() {
    whole = false;
  }

  @Override
  public String whyUnreadable(boolean looksLikeText) {
    if (!looksLikeText) {
      return "sends bytes that are not text, so the baud is probably wrong; use the number in the"
          + " sketch's Serial.begin(), or with the baja firmware give each sensor a 'pin'.";
    }
    if (cells.length == 0) {
      return "sends text with no line ends; end each reading with Serial.println().";
    }
    return "sends lines like '%.60s', and the wiring file needs %d columns of numbers; correct one."
        .formatted(String.join(",", cells), columnsNeeded);
  }

  @Override
  public List<String> losses() {
    return skipped == 0 ? List.of() : List.of("Lines skipped as text or damaged: " + skipped + ".");
  }

  private boolean split() {
    cells = SEPARATOR.split(line, -1);
    if (cells.length < columnsNeeded || !hasNumbers()) {
      return false;
    }
    if (cells.length == usualColumns) {
      votes = Math.min(votes + 1, MOST_VOTES);
    } else if (--votes <= 0) {
      usualColumns = cells.length;
      votes = 1;
    }
    return cells.length == usualColumns;
  }

  private boolean hasNumbers() {
    if (timeColumn > 0) {
      return !Double.isNaN(number(timeColumn));
    }
    for (int column = 1; column <= cells.length; column++) {
      if (!Double.isNaN(number(column))) {
        return true;
      }
    }
    return false;
  }
}
