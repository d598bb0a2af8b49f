package baja.logfile.table;

import baja.error.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The table in a text file or a workbook. Only its top has been read, and no file is held open. */
public final class Table {
  private static final int MAX_COLUMNS = 2000;
  private static final int LISTED_COLUMNS = 100;

  private final Path file;
  private final Grid grid;
  private final Layout layout;
  private final TableOptions options;

  private Table(Path file, Grid grid, Layout layout, TableOptions options) {
    this.file = file;
    this.grid = grid;
    this.layout = layout;
    this.options = options;
  }

  static Optional<Table> in(Path file, Grid grid, TableOptions options) throws IOException {
    List<Line> head = Line.head(grid);
    for (Line line : head) {
      if (line.filled().size() > MAX_COLUMNS) {
        throw new BadInputException(
            "%s line %d: more than the limit of %d columns; export only the channels needed."
                .formatted(file, line.number(), MAX_COLUMNS));
      }
    }
    return Layout.find(head, grid.keepsColumns())
        .map(found -> new Table(file, grid, found, options));
  }

  public Path file() {
    return file;
  }

  /** The worksheet's name; empty for a text file. */
  public String sheet() {
    return grid.sheet();
  }

  /** What messages call the table. */
  public String name() {
    return sheet().isEmpty() ? file.toString() : file + " sheet \"" + Column.shown(sheet()) + "\"";
  }

  public List<Column> columns() {
    return layout.columns();
  }

  /** The file's name without its extension. */
  public String stem() {
    return Heading.tidy(String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", ""));
  }

  /** The column of values, if the table has nothing else but a time before it. */
  public Optional<Column> onlyChannel() {
    int count = columns().size();
    return count <= 2 ? Optional.of(columns().get(count - 1)) : Optional.empty();
  }

  /** The column with this number from 1, heading, or name without its unit. */
  public Optional<Column> column(String wanted) {
    if (wanted.matches("\\d{1,9}")) {
      int index = Integer.parseInt(wanted) - 1;
      return columns().stream().filter(column -> column.index() == index).findFirst();
    }
    List<Column> found = matching(wanted, Function.identity(), Column::heading);
    found = found.isEmpty() ? matching(wanted, Column::key, Column::heading) : found;
    found = found.isEmpty() ? matching(wanted, Column::key, Column::name) : found;
    if (found.size() > 1) {
      throw refusal("more than one column is called \"" + wanted + "\"; give its number instead.");
    }
    return found.stream().findFirst();
  }

  private List<Column> matching(
      String wanted, Function<String, String> form, Function<Column, String> part) {
    String key = form.apply(wanted);
    return columns().stream()
        .filter(column -> !key.isEmpty() && form.apply(part.apply(column)).equals(key))
        .toList();
  }

  /** A refusal that lists the columns, for the user to choose from. */
  public BadInputException refusal(String problemAndRemedy) {
    String intro = "Its columns, with values from the top of the file:";
    if (layout.header() == null && !layout.above().isEmpty()) {
      intro = "No line of names lines up with the data, so give columns by number:";
    }
    int unlisted = columns().size() - LISTED_COLUMNS;
    return new BadInputException(
        (name() + ": " + problemAndRemedy + "\n" + intro + "\n")
            + columns().stream()
                .limit(LISTED_COLUMNS)
                .map(Column::listing)
                .collect(Collectors.joining("\n"))
            + (unlisted > 0 ? "\n       and " + unlisted + " more" : ""));
  }

  public DataRows open() throws IOException {
    return new DataRows(this);
  }

  Grid grid() {
    return grid;
  }

  Layout layout() {
    return layout;
  }

  TableOptions options() {
    return options;
  }
}
