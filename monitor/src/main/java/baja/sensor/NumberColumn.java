package baja.sensor;

import baja.bridge.device.PlainLines;
import baja.signal.Channel;
import baja.yaml.Node;
import baja.yaml.Range;
import org.jspecify.annotations.Nullable;

/** A number that a team's own firmware prints. */
final class NumberColumn implements Input {
  /** A pedal beyond this was printed in per cent, or in the converter's counts. */
  private static final double MOST_PEDAL = 1.5;

  private final PlainLines lines;
  private final int column;
  private final Scale scale;
  private final boolean pedal;
  private String text = "";
  private double value = Double.NaN;

  private NumberColumn(PlainLines lines, int column, Scale scale, boolean pedal) {
    this.lines = lines;
    this.column = column;
    this.scale = scale;
    this.pedal = pedal;
  }

  static Plan plan(Node sensor, Channel channel, Places places) {
    int column = places.column(sensor.get("column")).number();
    Scale scale =
        sensor.get("reads").present()
            ? Scale.calibrated(sensor, channel, Range.ANY)
            : Scale.inUnit(sensor, channel);
    boolean pedal = channel.equals(Channel.THROTTLE) || channel.equals(Channel.BRAKE);
    return devices -> new NumberColumn(devices.lines(), column, scale, pedal);
  }

  @Override
  public double read() {
    text = lines.text(column);
    value = scale.apply(lines.number(column));
    return value;
  }

  @Override
  public String raw() {
    return "'%.20s'".formatted(text);
  }

  @Override
  public @Nullable String fault() {
    if (Double.isNaN(value)) {
      return "is " + raw() + ", not a number; check which column it is in, counting from 1.";
    }
    return pedal && value > MOST_PEDAL
        ? "is " + raw() + ", far beyond full travel; give its 'unit' or 'reads'."
        : null;
  }
}
