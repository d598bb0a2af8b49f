package baja.logfile.columns;

import baja.logfile.table.Column;
import baja.signal.Channel;
import org.jspecify.annotations.Nullable;

/**
 * The column from which a channel is read.
 *
 * @param unit null for a channel that has none
 * @param remark how the unit was settled, if nobody stated it; else empty
 */
public record Binding(Channel channel, Column column, @Nullable Scale unit, String remark) {
  String describe() {
    return column.label() + (unit == null ? "" : ", " + unit.symbol()) + remark;
  }
}
